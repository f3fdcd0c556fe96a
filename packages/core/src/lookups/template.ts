/** A string split into literal text and `${…}` variables. */
export type Template = readonly (string | Variable)[];

export interface Variable {
  /** The variable as written, which is kept if it cannot be resolved. */
  readonly source: string;
  readonly name: Template;
  /** What follows `:-`. */
  readonly fallback: Template | undefined;
}

/** Thrown when expanding a template exceeds a limit that no real configuration reaches. */
export class ExpansionLimitError extends Error {}

export const MAX_NESTING = 64;

/** Throws only an ExpansionLimitError. Anything that is not a complete `${…}` is literal text. */
export function parseTemplate(text: string, depth = 0): Template {
  if (depth > MAX_NESTING) throw new ExpansionLimitError(`lookups are nested deeper than the limit of ${MAX_NESTING}`);
  const parts: (string | Variable)[] = [];
  let literal = '';
  let from = 0;
  for (let start; (start = text.indexOf('${', from)) >= 0;) {
    if (start > from && text[start - 1] === '$') {
      literal += text.slice(from, start) + '{';
      from = start + 2;
      continue;
    }
    const end = closingBrace(text, start + 2);
    if (end < 0) break;
    literal += text.slice(from, start);
    if (literal) parts.push(literal);
    literal = '';
    from = end + 1;
    parts.push({
      source: text.slice(start, from),
      ...splitDefault(parseTemplate(text.slice(start + 2, end), depth + 1)),
    });
  }
  literal += text.slice(from);
  if (literal) parts.push(literal);
  return parts;
}

/** Only `${` opens a pair, so the first `}` of a default such as `%d{ISO8601}` ends the lookup, as in Log4j. */
function closingBrace(text: string, from: number): number {
  for (let index = from, open = 0; index < text.length; index++) {
    if (text[index] === '$' && text[index + 1] === '{') open++;
    else if (text[index] === '}' && open-- === 0) return index;
  }
  return -1;
}

/** Splits at the first `:-`. Before it, `:\-` stands for a `:-` that belongs to the name, as in `${main:\--file}`. */
function splitDefault(parts: Template): Pick<Variable, 'name' | 'fallback'> {
  const at = parts.findIndex((part) => typeof part === 'string' && part.includes(':-'));
  if (at < 0) return { name: unescapeName(parts, ':-'), fallback: undefined };
  const text = parts[at] as string;
  const delimiter = text.indexOf(':-');
  return {
    // If there is a default, Log4j drops the escaped hyphen, and existing files rely on that.
    name: unescapeName([...parts.slice(0, at), text.slice(0, delimiter)], ':'),
    fallback: [text.slice(delimiter + 2), ...parts.slice(at + 1)],
  };
}

const unescapeName = (parts: Template, replacement: string): Template =>
  parts
    .filter((part) => part !== '')
    .map((part) => (typeof part === 'string' ? part.replace(':\\-', replacement) : part));

/** The text with `$${` turned into `${`, and nothing looked up. */
export const unescapeTemplate = (text: string): string =>
  parseTemplate(text)
    .map((part) => (typeof part === 'string' ? part : part.source))
    .join('');
