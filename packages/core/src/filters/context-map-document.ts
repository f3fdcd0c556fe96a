import { decodeText } from '../environment/decode-text';
import type { Position } from '../plugins/config-node';
import { didYouMean } from '../status/did-you-mean';
import { LocatedError } from '../status/problem';
import { describeJsonMistake, lineAndColumn, MAX_JSON_DEPTH } from '../text/json-errors';
import { parseJsonSyntax, type JsonMember } from '../text/json-syntax';

const SHAPE = '{"configs": {"loginId": ["ada"]}}';

/** Reads a MutableThreadContextMapFilter's document into values by key. Throws a LocatedError if it is malformed. */
export function readContextMapDocument(
  bytes: Uint8Array,
  file: string,
  warn: (message: string, position: Position) => void,
): Map<string, string[]> {
  let text = decodeText(bytes, { warn: (message, line) => warn(message, { file, line, column: 1 }) });
  const at = (offset: number): Position => ({ file, ...lineAndColumn(text, offset) });
  // The sample in Log4j's manual starts with an XML declaration, and people copy it.
  text = text.replace(/^\s*<\?xml[^>]*>/, (declaration) => {
    warn('an XML declaration does not belong in JSON, and is skipped', at(text.indexOf('<')));
    return declaration.replace(/\S/g, ' ');
  });

  const document = parseJsonSyntax(text, {
    maxDepth: MAX_JSON_DEPTH,
    toError(mistake) {
      const cause = text.trim() ? describeJsonMistake(mistake, text) : 'it is empty';
      return new LocatedError(`it is not JSON: ${cause}`, at(mistake.offset));
    },
  });
  if (document.type !== 'object') throw new LocatedError(`it must have the form ${SHAPE}`, at(0));
  const configs = membersByKey(document.members).get('configs');
  const [first] = document.members;
  if (!configs && first)
    warn(`there is no "configs", so there are no values${didYouMean(first.key, ['configs'])}`, at(first.keyStart));

  const values = new Map<string, string[]>();
  if (!configs || configs.value.type === 'null') return values;
  if (configs.value.type !== 'object') throw new LocatedError(`it must have the form ${SHAPE}`, at(configs.keyStart));
  for (const { key, keyStart, value } of membersByKey(configs.value.members).values()) {
    if (value.type !== 'array' || !value.items.every((item) => 'text' in item))
      throw new LocatedError(`"${key}" must have a list of strings, as in ${SHAPE}`, at(keyStart));
    // A number is used as it was written, since a long account number would lose digits as a double.
    const strings = value.items.filter(({ type }) => type !== 'null').map((item) => item.text);
    if (strings.length < value.items.length) warn(`a null among the values of "${key}" is skipped`, at(keyStart));
    if (strings.length > 0) values.set(key, strings);
  }
  return values;
}

/** If a key is repeated, its last value wins. */
const membersByKey = (members: readonly JsonMember[]): Map<string, JsonMember> =>
  new Map(members.map((member) => [member.key, member]));
