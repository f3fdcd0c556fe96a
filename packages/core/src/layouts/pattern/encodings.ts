type Encoder = (text: string) => string;

const LINE_ENDS = { '\r': '\\r', '\n': '\\n' };
const MARKUP = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
const JSON_SHORT = { ...LINE_ENDS, '\b': '\\b', '\t': '\\t', '\f': '\\f', '"': '\\"', '\\': '\\\\' };

const encoder =
  (special: RegExp, table: Readonly<Record<string, string>>, other: Encoder = (text) => text): Encoder =>
  (text) =>
    text.replace(special, (character) => table[character] ?? other(character));

const unicodeEscape: Encoder = (character) =>
  `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** The formats of `%encode`. */
export const ENCODERS = {
  HTML: encoder(/[\r\n&<>"'/]/g, { ...LINE_ENDS, ...MARKUP, '/': '&#x2F;' }),
  XML: encoder(/[&<>"'\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu, MARKUP, () => '\ufffd'),
  JSON: encoder(/["\\\0-\x1f\x7f-\x9f]/g, JSON_SHORT, unicodeEscape),
  CRLF: encoder(/[\r\n]/g, LINE_ENDS),
} as const;
