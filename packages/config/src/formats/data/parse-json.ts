import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';
import { doubleText, type DataEntry, type DataValue } from './data-value';

const IGNORED = /[ \t\n]+|\/\/[^\n]*|\/\*[^]*?\*\//y;
const WORD = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** JSON with comments, as Log4j takes it. `JSON.parse` knows neither comments nor positions. */
export function parseJson(source: SourceText): DataValue {
  const { text } = source;
  let offset = 0;

  const peek = (): string | undefined => {
    for (let skipped; (skipped = source.match(IGNORED, offset));) offset += skipped[0].length;
    return text[offset];
  };
  const expected = (what: string): Error =>
    source.errorAt(offset, `${what} is expected here, not ${source.describe(offset)}`);
  const take = (char: string): boolean => {
    if (peek() !== char) return false;
    offset++;
    return true;
  };

  const readString = (): string => {
    const start = offset++;
    while (text[offset] !== '"') {
      if (offset >= text.length || text[offset] === '\n')
        throw source.errorAt(start, 'this string is not closed on its line');
      if (text[offset]! < ' ') throw source.errorAt(offset, `${source.describe(offset)} must be escaped in a string`);
      const length = text[offset] === '\\' ? source.match(ESCAPE, offset)?.[0].length : 1;
      if (!length) throw source.errorAt(offset, 'this is not an escape of JSON; write \\\\ for a backslash');
      offset += length;
    }
    return JSON.parse(text.slice(start, ++offset)) as string;
  };

  const readSeries = <T>(closer: string, readOne: () => T): T[] => {
    if (take(closer)) return [];
    const series = [readOne()];
    while (!take(closer)) {
      const comma = offset;
      if (!take(',')) throw expected(`"," or "${closer}"`);
      if (peek() === closer) throw source.errorAt(comma, `JSON allows no comma before "${closer}"`);
      series.push(readOne());
    }
    return series;
  };

  const readEntry = (depth: number): DataEntry => {
    if (peek() !== '"') throw expected('a name in double quotes');
    const position = source.positionAt(offset);
    const key = readString();
    if (!take(':')) throw expected('":"');
    return { key, position, value: readValue(depth) };
  };

  const readValue = (depth: number): DataValue => {
    const first = peek();
    const position = source.positionAt(offset);
    if (depth > MAX_DEPTH) throw source.errorAt(offset, TOO_DEEP);
    if (take('{')) return { type: 'map', position, entries: readSeries('}', () => readEntry(depth + 1)) };
    if (take('[')) return { type: 'list', position, items: readSeries(']', () => readValue(depth + 1)) };
    if (first === '"') return { type: 'scalar', position, text: readString() };
    const word = source.match(WORD, offset)?.[0];
    if (!word) throw expected('a value');
    offset += word.length;
    if (/\d[.eE]/.test(word)) return { type: 'scalar', position, text: doubleText(Number(word)) };
    return { type: 'scalar', position, text: word === 'null' ? undefined : word };
  };

  const root = readValue(0);
  if (peek() !== undefined) throw expected('the end of the file');
  return root;
}
