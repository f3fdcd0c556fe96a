import { replaceEach } from '../../text/replace-each';
import { escapeXml } from '../../text/escape-markup';
import { escapeJsonControls } from '../../text/escape-json';

const escapeLineEnds = (text: string): string => replaceEach(text, /[\r\n]/g, (end) => (end === '\r' ? '\\r' : '\\n'));

/** The formats of `%encode`. */
export const ENCODERS = new Map<string, (text: string) => string>([
  // Unlike XML, this leaves control characters as they are.
  [
    'HTML',
    (text) => escapeLineEnds(replaceEach(text, /[&<>"'/]/g, (char) => (char === '/' ? '&#x2F;' : escapeXml(char)))),
  ],
  ['XML', escapeXml],
  ['JSON', escapeJsonControls],
  ['CRLF', escapeLineEnds],
]);
