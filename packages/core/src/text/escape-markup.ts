import { replaceEach } from './replace-each';

/** What XML 1.0 cannot hold, even as a reference. With the `u` flag, a surrogate matches only if it is alone. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
const NAMED: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

function escaper(special: RegExp, others: Readonly<Record<string, string>> = {}): (text: string) => string {
  const reference = (char: string): string => NAMED[char] ?? others[char] ?? `&#x${char.charCodeAt(0).toString(16)};`;
  return (text) => replaceEach(replaceEach(text, FORBIDDEN, '\ufffd'), special, reference);
}

// Each of these escapes exactly the same characters as its counterpart in Java.
export const escapeHtml = escaper(/[<>&"']/g, { "'": '&#39;' });
export const escapeXml = escaper(/[<>&"']/g, { "'": '&apos;' });
export const escapeXmlText = escaper(/[<&\r\x7f-\x9f]|(?<=^|\])>/g);
export const escapeXmlAttribute = escaper(/[<&"\t\n\r]/g);
