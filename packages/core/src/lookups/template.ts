/** A string split into literal text and `${…}` variables. */
export type Template = readonly (string | Variable)[];

export interface Variable {
  /** The variable as written, which is kept if it cannot be resolved. */
  readonly source: string;
  /** What precedes `:-`. Its escapes are still as written; see `unescapeName`. */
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

/** Splits a variable's content into its name and its default, at the first `:-`. */
function splitDefault(parts: Template): Pick<Variable, 'name' | 'fallback'> {
  const at = parts.findIndex((part) => typeof part === 'string' && part.includes(':-'));
  if (at < 0) return { name: parts, fallback: undefined };
  const text = parts[at] as string;
  const delimiter = text.indexOf(':-');
  return {
    name: [...parts.slice(0, at), text.slice(0, delimiter)].filter((part) => part !== ''),
    fallback: [text.slice(delimiter + 2), ...parts.slice(at + 1)],
  };
}

/**
 * In a name, the first `:\-` stands for a `:-` that does not start a default, as in `${main:\--file}`. If there is a
 * default, Log4j drops the escaped hyphen, and existing files rely on that.
 */
export const unescapeName = (name: string, hasDefault: boolean): string =>
  name.replace(':\\-', hasDefault ? ':' : ':-');

/** A variable's name once the lookups nested in it have been resolved. */
interface ResolvedName {
  readonly name: string;
  readonly fallback: Template | undefined;
}

/** Joins the resolved `pieces` of a name. As in Log4j, a `:-` or an escape counts even if a nested lookup supplied it. */
export function joinName({ fallback }: Variable, pieces: readonly string[]): ResolvedName {
  const whole = pieces.join('');
  const delimiter = whole.indexOf(':-');
  if (delimiter < 0) return { name: unescapeName(whole, fallback !== undefined), fallback };
  return {
    name: unescapeName(whole.slice(0, delimiter), true),
    fallback: [whole.slice(delimiter + 2), ...(fallback ? [':-', ...fallback] : [])],
  };
}

/** Like `joinName`, for a name that contains a value from the event. That is user input, so it is never read as syntax. */
export function joinEventName({ name, fallback }: Variable, pieces: readonly string[]): ResolvedName {
  const unescaped = pieces.map((piece, index) =>
    typeof name[index] === 'string' ? unescapeName(piece, fallback !== undefined) : piece,
  );
  return { name: unescaped.join(''), fallback };
}

/** The text with `$${` turned into `${`, and nothing looked up. */
export const unescapeTemplate = (text: string): string =>
  parseTemplate(text)
    .map((part) => (typeof part === 'string' ? part : part.source))
    .join('');
