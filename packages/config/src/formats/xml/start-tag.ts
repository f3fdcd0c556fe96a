import type { SourceText } from '../source-text';

interface RawAttribute {
  readonly name: string;
  /** With its entities as written. */
  readonly raw: string;
  readonly offset: number;
  readonly valueOffset: number;
}

export interface StartTag {
  readonly name: string;
  readonly attributes: readonly RawAttribute[];
  readonly selfClosing: boolean;
  /** The offset after its `>`. */
  readonly end: number;
}

/** An XML name. Unicode space characters are excluded, because they are only ever typed by mistake. */
export const NAME =
  /[A-Za-z_:\u00C0-\u167F\u1681-\u1FFF\u3001-\uD7FF][\w:.\u00B7\u00C0-\u167F\u1681-\u1FFF\u3001-\uD7FF-]*/y;

export function skipSpace({ text }: SourceText, offset: number): number {
  while (text[offset] === ' ' || text[offset] === '\n' || text[offset] === '\t') offset++;
  return offset;
}

/** Reads the tag at `start` with the position of each attribute, which fast-xml-parser does not provide. */
export function readStartTag(source: SourceText, start: number): StartTag {
  const { text } = source;
  const name = source.match(NAME, start + 1)?.[0];
  if (!name) {
    const found = source.describe(start + 1);
    throw source.errorAt(
      start,
      `"<" is followed by ${found}, not by a name; write &lt; for the character, or use CDATA`,
    );
  }
  const attributes = new Map<string, RawAttribute>();
  let previous: RawAttribute | undefined;
  for (let end = start + 1 + name.length; ;) {
    const offset = skipSpace(source, end);
    const selfClosing = text.startsWith('/>', offset);
    if (selfClosing || text[offset] === '>')
      return { name, attributes: [...attributes.values()], selfClosing, end: offset + (selfClosing ? 2 : 1) };

    if (previous && continuesSecret(source, offset, offset === end)) {
      const fix = 'write &quot; for a quote inside a value, and a space between attributes';
      throw source.errorAt(offset, `in <${name}>, no attribute follows the value of "${previous.name}"; ${fix}`);
    }
    const attribute = (previous = readAttribute(source, offset, name));
    if (offset === end) throw source.errorAt(offset, `a space is missing before "${attribute.name}" in <${name}>`);
    if (attributes.has(attribute.name)) throw source.errorAt(offset, `<${name}> has "${attribute.name}" twice`);
    attributes.set(attribute.name, attribute);
    end = attribute.valueOffset + attribute.raw.length + 1;
  }
}

/** A quote in a password ends its value early. The rest then reads as a name, which a message would repeat. */
function continuesSecret(source: SourceText, offset: number, touchesQuote: boolean): boolean {
  const name = source.match(NAME, offset)?.[0];
  if (!name) return false;
  const isAttribute = !touchesQuote && source.match(/\s*=\s*["']/y, offset + name.length) !== null;
  return !isAttribute && source.mayBeSecret(offset);
}

function readAttribute(source: SourceText, offset: number, element: string): RawAttribute {
  const { text } = source;
  const name = source.match(NAME, offset)?.[0];
  if (!name)
    throw source.errorAt(offset, `<${element}> needs an attribute, ">" or "/>" here, not ${source.describe(offset)}`);
  const equals = skipSpace(source, offset + name.length);
  if (text[equals] !== '=') throw source.errorAt(offset, `"${name}" in <${element}> has no value; write ${name}="…"`);
  const open = skipSpace(source, equals + 1);
  const quote = text[open];
  if (quote !== '"' && quote !== "'")
    throw source.errorAt(open, `the value of "${name}" must start with a straight quote, not ${source.describe(open)}`);
  const close = text.indexOf(quote, open + 1);
  const raw = text.slice(open + 1, close);
  if (close < 0 || raw.includes('<'))
    throw source.errorAt(offset, `the value of "${name}" lacks its closing quote, or holds a "<" that must be &lt;`);
  return { name, raw, offset, valueOffset: open + 1 };
}
