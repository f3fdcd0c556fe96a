import { replaceEach } from '../../text/replace-each';
import { TextBuilder } from '../../text/text-builder';
import type { JsonNode } from '../../text/json-node';

type Members = Iterable<readonly [key: string, value: JsonNode]>;

const WIDTH = 80;
const MAX_SIMPLE_KEY = 128;
const SHORT_ESCAPES = new Map(
  Array.from('\0\x07\b\t\n\v\f\r\x1b"\\\x85\xa0\u2028\u2029', (char, at) => [char, `\\${'0abtnvfre"\\N_LP'[at]}`]),
);
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]/u;
/** Matches a key that a YAML parser might read as a number, a boolean, null or a merge key. */
const TYPED_KEY =
  /^(?:[\d+.-]|(?:[yYnN~]|<<|[Yy]es|YES|[Nn]o|NO|[Tt]rue|TRUE|[Ff]alse|FALSE|[Oo]n|ON|[Oo]ff|OFF|[Nn]ull|NULL|)$)/;
const SYNTAX_IN_KEY = /^[ #,[\]{}&*!|>'"%@`\ufeff]|^\?(?: |$)|:(?: |$)| #| $/;

/** Writes a YAML document exactly as Jackson does. The `yaml` package cannot be configured to do that. */
export const writeYaml = (members: Members): string => `---\n${mapping(members, '')}`;

/** Writes a mapping. Its first line is not indented, because it may follow a dash. */
function mapping(members: Members, indent: string): string {
  return Array.from(members, ([key, value]) => {
    const name = keyText(key);
    if (key === '' || key.length >= MAX_SIMPLE_KEY || /[\n\x85\u2028\u2029]/.test(key))
      return `? ${name}\n${indent}: ${item(value, indent)}`;
    if (value instanceof Map && value.size > 0) return `${name}:\n${indent}  ${mapping(value, `${indent}  `)}`;
    if (Array.isArray(value) && value.length > 0) return `${name}:\n${indent}${sequence(value, indent)}`;
    return `${name}: ${scalar(value, indent, indent.length + name.length + 2)}\n`;
  }).join(indent);
}

function sequence(items: readonly JsonNode[], indent: string): string {
  return items.map((value) => `- ${item(value, indent)}`).join(indent);
}

/** Writes the value that follows `- ` or `: `. */
function item(value: JsonNode, indent: string): string {
  if (value instanceof Map && value.size > 0) return mapping(value, `${indent}  `);
  if (Array.isArray(value) && value.length > 0) return sequence(value, `${indent}  `);
  return `${scalar(value, indent, indent.length + 2)}\n`;
}

function scalar(value: JsonNode, indent: string, column: number): string {
  if (typeof value === 'string') return folded(value, `${indent}  `, column);
  return value instanceof Map ? '{}' : Array.isArray(value) ? '[]' : String(value);
}

function keyText(key: string): string {
  if (TYPED_KEY.test(key) || UNPRINTABLE.test(key)) return `"${replaceEach(key, /[^ !#-[\]-~]/gu, escapeChar)}"`;
  return SYNTAX_IN_KEY.test(key) ? `'${replaceEach(key, /'/g, "''")}'` : key;
}

function escapeChar(char: string): string {
  if (char >= ' ' && char <= '~' && char !== '"' && char !== '\\') return char;
  const short = SHORT_ESCAPES.get(char);
  if (short || !UNPRINTABLE.test(char)) return short ?? char;
  const code = char.charCodeAt(0);
  if (code <= 0xff) return `\\x${code.toString(16).padStart(2, '0')}`;
  return code >= 0xfffe ? `\\u${code.toString(16)}` : '\ufffd';
}

/**
 * Writes a quoted string. Once a line exceeds the width, it is broken before a space, or after a character that is not
 * plain ASCII.
 */
function folded(text: string, indent: string, startColumn: number): string {
  const written = new TextBuilder();
  let copied = 0;
  let column = startColumn + 1;
  let at = 0;
  let afterSpecial = false;

  /** Copies the input up to `start` unchanged, then writes `part` in place of the input from `start` to `end`. */
  function write(start: number, end: number, part: string): void {
    written.add(text.slice(copied, start));
    written.add(part);
    copied = end;
  }
  function breakLine(next: number): void {
    const position = next === at ? at : next - 1;
    if (column <= WIDTH || position === 0 || position >= text.length - 1 || indent.length >= WIDTH - 1) return;
    const start = text[next] === ' ' ? `${indent}\\` : indent;
    write(next, next, `\\\n${start}`);
    column = start.length;
  }

  for (const char of text) {
    const escaped = escapeChar(char);
    const special = escaped !== char || char > '~';
    if (!special && (char === ' ' || afterSpecial)) breakLine(at);
    if (escaped !== char) write(at, at + char.length, escaped);
    column += escaped.length;
    // Java's emitter measures one column short here.
    if (special && column > WIDTH + 1) breakLine(at + char.length);
    afterSpecial = special;
    at += char.length;
  }
  return `"${written.toString()}${text.slice(copied)}"`;
}
