import { escapeXml } from '../escape-markup';
import { escapeJsonControls } from '../json/escape-json';

const escapeLineEnds = (text: string): string => text.replaceAll('\r', '\\r').replaceAll('\n', '\\n');

/** The formats of `%encode`. */
export const ENCODERS = new Map<string, (text: string) => string>([
  // Unlike XML, this leaves control characters as they are.
  ['HTML', (text) => escapeLineEnds(text.replace(/[&<>"']/g, escapeXml).replaceAll('/', '&#x2F;'))],
  ['XML', escapeXml],
  ['JSON', escapeJsonControls],
  ['CRLF', escapeLineEnds],
]);
