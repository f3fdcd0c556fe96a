import { compileGlob } from './glob';

test.each([
  ['*.log', ['a.log', '.log', '.a.log'], ['a/b.log', 'a.log.gz', 'a_log', 'A.LOG']],
  ['**/*.gz', ['a/b.gz', 'a/b/c.gz'], ['b.gz']],
  ['**.gz', ['b.gz', 'a/b/c.gz'], ['b.zip']],
  ['a?c', ['abc', 'a😀c'], ['ac', 'a/c']],
  ['*.{log,gz,}', ['a.log', 'a.gz', 'a.'], ['a.zip', 'gz']],
  ['[a-c1]', ['b', '1'], ['d', '-']],
  ['a[!b]c', ['axc'], ['abc', 'a/c']],
  ['[^a][-x][x-][\\]', ['^--\\', 'axx\\'], ['b--\\']],
  ['\\*(a)+,}$', ['*(a)+,}$'], ['x(a)+,}$']],
])('%s', (glob, matching, others) => {
  const compiled = compileGlob(glob, { ignoreCase: false });
  expect([...matching, ...others].filter((path) => compiled.test(path))).toEqual(matching);
});

test('ignores letter case on request', () => {
  expect(compileGlob('*.log', { ignoreCase: true }).test('A.LOG')).toBe(true);
});

test.each([
  ['[ab', 'has no "]"'],
  ['{a,b', 'has no "}"'],
  ['{a,{b}}', 'inside another'],
  ['[]', 'no character'],
  ['[a/]', 'cannot match "/"'],
  ['[z-a]', 'backwards'],
  ['[a-c-e]', 'no start'],
  ['a\\', 'backslash'],
])('rejects %s', (glob, message) => {
  expect(() => compileGlob(glob)).toThrow(message);
});
