import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { parseOptions } from './parse-options';

const raw = String.raw;

test.each([
  [raw`-Ddir=C:\temp\new`, { dir: raw`C:\temp\new` }],
  [raw`-Ddir=\\server\logs\ -Da=1`, { dir: '\\\\server\\logs\\', a: '1' }],
  [raw`-Ddir="C:\Program Files\app\" -Da=1`, { dir: 'C:\\Program Files\\app\\', a: '1' }],
  [raw`"-Ddir=C:\Program Files (x86)" '-Da=1 2'`, { dir: raw`C:\Program Files (x86)`, a: '1 2' }],
  [raw`-Ddir=C:\"Program Files"\app`, { dir: raw`C:\Program Files\app` }],
  [raw`-Da=C:\O'Brien\Bob's -Db=C:\O'Brien`, { a: raw`C:\O'Brien\Bob's`, b: raw`C:\O'Brien` }],
  [`-Da='two words' -D'b c'=d -De=f' 'g`, { a: 'two words', 'b c': 'd', e: 'f g' }],
  [`-Da='{"b": 1}' -Xmx1g --add-opens java.base/java.lang -Dflag`, { a: '{"b": 1}', flag: '' }],
])('%s is read without complaint', (text, expected) => {
  const { values, problems } = parseOptions(text);
  expect([Object.fromEntries(values), problems]).toEqual([expected, []]);
});

test.each([
  [raw`-Ddir=C:\Program secret\more secret`, '-Ddir ends at a space'],
  [raw`-Ddir=C:\OneDrive - secret`, '-Ddir ends at a space'],
  [raw`-Ddir=\"C:\Program secret\"`, 'escapes nothing'],
  [raw`"-Ddir=C:\secret -Da=1"`, 'enclose further options'],
  [raw`-Ddir="C:\secret`, 'never closed'],
  [raw`-Ddir='C:\secret`, 'never closed'],
  [raw`"-Ddir=C:\secret`, 'an option is ignored'],
])('%s gets one message, which shows no value', (text, words) => {
  const { problems } = parseOptions(text);
  expect(problems).toEqual([expect.stringContaining(words)]);
  expect(problems[0]).not.toContain('secret');
});

const pathOf = (...characters: string[]) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 12 });

test('any path comes out of double quotes as it went in', () => {
  checkProperty(
    fc.property(fc.array(pathOf(...`aé1 \\/:'=$%()`), { maxLength: 3 }), (paths) => {
      const { values, problems } = parseOptions(paths.map((path, index) => `-Dk${index}="${path}"`).join(' '));
      expect([[...values.values()], problems]).toEqual([paths, []]);
    }),
  );
});

test('a path without quotes is read whole, or gets a message', () => {
  checkProperty(
    fc.property(pathOf(...'aé1 \\/:()'), (path) => {
      const { values, problems } = parseOptions(`-Ddir=${path} -Dnext=1`);
      expect(problems.length).toBe(values.get('dir') === path.trimEnd() ? 0 : 1);
      expect(values.get('next')).toBe('1');
    }),
  );
});
