import { decodeText } from '../environment/decode-text';
import { isPlainObject } from '../values/value-kinds';
import type { Position } from '../plugins/config-node';
import { didYouMean } from '../status/did-you-mean';
import { LocatedError } from '../status/problem';
import { causeOf } from '../status/status-logger';

const SHAPE = '{"configs": {"loginId": ["ada"]}}';
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** The values by key in the JSON of a MutableThreadContextMapFilter. Throws a LocatedError if it is malformed. */
export function readContextMapDocument(
  bytes: Uint8Array,
  file: string,
  warn: (message: string, position: Position) => void,
): Map<string, string[]> {
  let text = decodeText(bytes, { warn: (message, line) => warn(message, { file, line, column: 1 }) });
  const at = (offset: number): Position => {
    const lines = text.slice(0, Math.max(offset, 0)).split(/\r\n?|\n/);
    return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  };
  const atKey = (key: string): Position => at(text.indexOf(JSON.stringify(key)));
  // The sample in Log4j's manual starts with one, and gets copied.
  text = text.replace(/^\s*<\?xml[^>]*>/, (declaration) => {
    warn('an XML declaration does not belong in JSON, and is skipped', at(text.indexOf('<')));
    return declaration.replace(/\S/g, ' ');
  });

  const document = parse(text, at);
  if (!isPlainObject(document)) throw new LocatedError(`it must have the form ${SHAPE}`, at(0));
  const [stray] = Object.keys(document);
  if (document.configs === undefined && stray !== undefined)
    warn(`there is no "configs", so there are no values${didYouMean(stray, ['configs'])}`, atKey(stray));
  const configs = document.configs ?? {};
  if (!isPlainObject(configs)) throw new LocatedError(`it must have the form ${SHAPE}`, atKey('configs'));

  const values = new Map<string, string[]>();
  for (const [key, list] of Object.entries(configs)) {
    if (!Array.isArray(list) || list.some((value) => typeof value === 'object' && value !== null))
      throw new LocatedError(`"${key}" must have a list of texts, as in ${SHAPE}`, atKey(key));
    const texts = list.filter((value) => value !== null).map(String);
    if (texts.length < list.length) warn(`a null among the values of "${key}" is skipped`, atKey(key));
    if (texts.length > 0) values.set(key, texts);
  }
  return values;
}

function parse(text: string, at: (offset: number) => Position): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    const cause = text.trim() ? causeOf(error) : 'it is empty';
    const problem = cause.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new LocatedError(`it is not JSON: ${problem}`, at(offsetOfMistake(text)));
  }
  // A long account number would lose digits as a number.
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token, number?: string) => (number ? `"${number}"` : token)));
}

/** V8 does not always name the place. It is where a part of the text first fails for another reason than its end. */
function offsetOfMistake(text: string): number {
  const isSoundUpTo = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const cause = causeOf(error);
      return cause.startsWith('Unexpected end') || Number(/at position (\d+)/.exec(cause)?.[1]) >= length;
    }
  };
  let [sound, broken] = [0, text.length + 1];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (isSoundUpTo(middle)) sound = middle;
    else broken = middle;
  }
  return sound;
}
