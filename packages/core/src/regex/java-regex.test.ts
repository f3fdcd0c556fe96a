import { compileJavaRegex, javaReplacer } from './java-regex';

const r = String.raw;
const replace = (regex: string, replacement: string, text: string): string =>
  javaReplacer(compileJavaRegex(regex, { global: true }), replacement)(text);

test.each([
  ['a|ab', 'ab', 'abc'],
  ['(?i)zoë', 'ZOë', 'ZOË'],
  ['(?iu)zoë', 'ZOË', 'ZOE'],
  ['(a(?i)b)c', 'aBc', 'aBC'],
  ['(?i)[^a-c]', 'd', 'B'],
  [r`(?i)(\w+) \1`, 'go GO', 'go no'],
  ['a.b', 'a😀b', 'a\u0085b'],
  ['(?d)a.b', 'a\rb', 'a\nb'],
  [r`a$\r\n`, 'a\r\n', 'a\n'],
  [r`(?x) a \  [b c] # comment`, 'a c', 'a  '],
  [r`\Qa.*\E+`, 'a.**', 'ab'],
  [r`[\Q^]\E-]+`, '^]-', 'a'],
  ['[]a]', ']', 'b'],
  ['[a-z&&[^aeiou]&&[^x]]+', 'bcd', 'bx'],
  [r`[^\W\d]`, 'a', '1'],
  [r`[\S\n]`, '\n', ' '],
  [r`\s`, '\t', '\u00a0'],
  [r`(?U)\w+`, 'zoë', 'zo-'],
  [r`\p{Punct}\P{Alpha}`, '!é', '!e'],
  [r`\p{IsGreek}\p{InCyrillic}\pL\p{javaUpperCase}`, 'λжéÉ', 'λжéé'],
  [r`\x{1F600}\uD83D\uDE00\0101\cA\e`, '😀😀A\x01\x1b', ''],
  ['a*+b?a?c|x', 'aac', 'aad'],
  ['a++a|b', 'b', 'aa'],
  ['(?>ab|a)bc', 'abbc', 'abc'],
  [r`(?>(a))(b)++c\2\1`, 'abcba', 'abcab'],
  [r`(a)\11`, 'aa1', 'a\t'],
  [r`.*\bcaf\b.*`, 'le caf', 'le café'],
])('%s matches %j and not %j', (source, fits, other) => {
  const regex = compileJavaRegex(source, { whole: true });
  expect([regex.test(fits), regex.test(other)]).toEqual([true, false]);
});

test.each([
  [r`(?>\w+)=(\d++)`, '$1', 'id=42', '42'],
  [r`(?<key>\w+)=\w+`, '${key}=\\$\\\\', 'pin=1 x=2', 'pin=$\\ x=$\\'],
  ['(a)', '$10$0', 'a', 'a0a'],
  ['(a)|b', '[$1]', 'ab', '[a][]'],
  ['(?m)^', '> ', 'a\r\nb\n', '> a\r\n> b\n'],
  [r`(\G(?!^)|pin=)\d`, '$1*', 'pin=1234 id=56', 'pin=**** id=56'],
  [r`\G`, '>', 'ab', '>ab'],
  [`${'(x)?'.repeat(100)}(a)`, '<$101>', 'a', '<a>'],
])('replaces as Java does, case %#', (regex, replacement, text, expected) => {
  expect(replace(regex, replacement, text)).toBe(expected);
});

test.each([
  ['ab(c', 'a "(" is never closed at character 3'],
  ['a)', 'closes nothing'],
  ['[a', 'a "[" is never closed'],
  ['*a', 'nothing to repeat'],
  ['order {}', 'write \\{'],
  ['[z-a]', 'runs backwards'],
  [r`\y`, 'not a valid escape'],
  [r`\p{Nope}`, r`\p{Nope} is not known`],
  [r`\X`, 'grapheme cluster'],
  [r`\N{DIGIT ONE}`, 'by its name'],
  ['(?c)a', 'the flag "c"'],
  [r`a\G`, 'only where a match starts'],
  [r`(a)(?i)\1`, 'ignore case only if'],
  ['('.repeat(5000), 'nested more than'],
])('names the mistake in pattern %#', (source, problem) => {
  expect(() => compileJavaRegex(source, { global: true })).toThrow(problem);
});

test.each(['$', '$2', '${none}', 'a\\'])('refuses the replacement %s', (replacement) => {
  expect(() => replace('(a)', replacement, '')).toThrow(/the replacement/);
});
