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
  const compiled = compileGlob(glob, { windows: false });
  expect([...matching, ...others].filter((path) => compiled.test(path))).toEqual(matching);
});

// Each result is the one of Java's matcher for Windows.
test.each([
  ['*.log', ['A.LOG'], ['a\\b.log']],
  ['*/*.gz', ['a\\b.gz'], ['b.gz', 'a\\b\\c.gz']],
  ['*\\\\*.gz', ['a\\b.gz'], ['b.gz', 'a\\b\\c.gz']],
  ['**\\\\app-?.gz', ['a\\b\\app-1.gz'], ['app-1.gz', 'a\\app-\\.gz']],
  ['old\\app.gz', ['oldapp.gz'], ['old\\app.gz']],
  ['a[!b]c', ['axc'], ['a\\c']],
])('%s on Windows', (glob, matching, others) => {
  const compiled = compileGlob(glob, { windows: true });
  expect([...matching, ...others].filter((path) => compiled.test(path))).toEqual(matching);
});

test('on Windows, a class cannot hold a backslash', () => {
  expect(() => compileGlob('[a\\]', { windows: true })).toThrow('cannot match "\\"');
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
