import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { expressions, texts } from './fixtures/random-regexes';
import { compileJavaRegex } from './java-regex';
import { matchInLinearTime } from './linear';

/** Returns each match with its position and groups. */
function matchesOf(regex: RegExp, text: string): unknown[] {
  const matches: unknown[] = [];
  regex.lastIndex = 0;
  for (let match; (match = regex.exec(text));) {
    // V8 can report an empty match between the halves of a surrogate pair, which the language does not allow.
    const isWithinPair = match.index > 0 && text.codePointAt(match.index - 1)! > 0xffff;
    if (!isWithinPair) matches.push([match.index, ...match]);
    else if (regex.global) regex.lastIndex = match.index + 1;
    if (!regex.global) break;
    if (match[0] === '' && !isWithinPair) regex.lastIndex += text.codePointAt(match.index)! > 0xffff ? 2 : 1;
  }
  return matches;
}

test("our matcher finds V8's matches and groups", () => {
  let matched = 0;
  checkProperty(
    fc.property(expressions, fc.boolean(), fc.array(texts, { minLength: 6, maxLength: 6 }), (source, whole, all) => {
      const plain = new RegExp(compileJavaRegex(source, { whole, global: !whole }));
      const ours = new RegExp(plain);
      if (!matchInLinearTime(ours, true)) return;
      const expected = all.map((text) => matchesOf(plain, text));
      expect(all.map((text) => matchesOf(ours, text))).toEqual(expected);
      matched += expected.filter((matches) => matches.length > 0).length;
    }),
    2500,
  );
  expect(matched).toBeGreaterThan(2500);
});
