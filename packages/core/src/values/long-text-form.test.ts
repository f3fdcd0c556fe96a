import { inspect } from 'node:util';
import { inspectText } from './to-text';
import { withShortForms } from './with-short-forms';

test.each(['a\n\0\x7f\x9f\\\ud800😀\u2028', "'", `'"`, `'"\``, '\'"${'])(
  'a long text with %j prints as a short one would',
  (piece) => {
    const text = `${piece} `.repeat(40_000);
    const values = [text, { text }, [text], new Map([[text, new Set([text])]])];
    const expected = values.map((value) =>
      inspect(value, { breakLength: Infinity, compact: true, maxStringLength: null }),
    );
    expect(values.map((value, at) => inspectText(value) === expected[at])).toEqual([true, true, true, true]);
  },
);

test('an error in a value keeps a long message', () => {
  const message = 'a'.repeat(70_000);
  expect(inspectText({ error: new Error(message, { cause: {} }) }).includes(`Error: ${message} at `)).toBe(true);
});

test("the console's limit on a text still holds", () => {
  const value = { text: 'a'.repeat(70_000) };
  expect(inspect(withShortForms(value))).toBe(inspect(value));
});
