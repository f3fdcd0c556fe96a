// Every string from the application passes through this module, so that it cannot move the cursor or start a new line.
import { replaceEach } from '../../text/replace-each';
import { removeColors } from './styles';

/** Control characters other than the tab, Unicode's line breaks, and the marks that reorder the rest of a line. */
const UNSAFE = /(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const WORD = /^[^\s"=\\]+$/;
const LIKE_ANOTHER_TYPE = /^(-?\d+(\.\d+)?|true|false|null|undefined)$/;
/**
 * Each line gets a margin, which can be many times longer than the line itself. To bound the output, all lines beyond
 * this number are joined into one, with an escaped `\n` between them.
 */
const MAX_LINES = 10_000;

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\r') return '\\r';
  const hex = character.charCodeAt(0).toString(16);
  return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
}

export const oneLine = (text: string): string => replaceEach(text, UNSAFE, escapeCharacter);

/**
 * Splits a string into at least one line for display. Colour codes in it are removed rather than escaped, because
 * libraries and `node:assert` colour their messages on a terminal, and the escapes would make those unreadable.
 */
export function linesOf(text: string): string[] {
  const plain = removeColors(text);
  const lines: string[] = [];
  let from = 0;
  for (let end; lines.length < MAX_LINES && (end = plain.indexOf('\n', from)) >= 0; from = end + 1)
    lines.push(oneLine(plain.slice(from, plain[end - 1] === '\r' ? end - 1 : end)));
  lines.push(oneLine(plain.slice(from)));
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}

export const quoted = (text: string): string => `"${oneLine(replaceEach(text, /["\\]/g, (char) => `\\${char}`))}"`;

/** Quotes a key only if a reader could not otherwise tell where it ends. */
export const keyText = (key: string): string => (WORD.test(key) ? oneLine(key) : quoted(key));

/** Like `keyText`, but also quotes a string that looks like a number, a boolean, null or undefined. */
export const valueText = (text: string): string => (LIKE_ANOTHER_TYPE.test(text) ? quoted(text) : keyText(text));
