import { LONG_TEXT, replaceEach } from './replace-each';

test.each([/\r?\n/g, /(?<=^|\])>/g, /[^\0-\x7f]/gu, /a*/gu, /x/g])(
  'a long text is replaced as a short one is: %s',
  (regex) => {
    const text = '>a\r\n]>😀\ud800aa'.repeat(LONG_TEXT / 8);
    const bracket = (found: string): string => `[${found}]`;
    expect(replaceEach(text, regex, bracket) === text.replace(regex, bracket)).toBe(true);
    expect(replaceEach(text, regex, '?') === text.replace(regex, '?')).toBe(true);
  },
);
