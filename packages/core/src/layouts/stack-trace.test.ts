import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { errorWith } from './pattern/fixtures/with-pattern';
import { causeChain, framesOf, renderStackTrace, type TraceOptions } from './stack-trace';
import { MAX_ERRORS } from './stack-trace-errors';

const render = (error: Error, options?: TraceOptions): string[] =>
  renderStackTrace(error, { separator: '\n', ...options })
    .split('\n')
    .slice(0, -1);

test('an error without a cause prints the same with the default options as with others', () => {
  const line = fc.constantFrom(
    'Error: a',
    '    at a (a.js:1:2)',
    '    at $&',
    '    at b ',
    '  at c',
    '    at ',
    '',
    'd\r',
  );
  const lines = fc.array(line, { maxLength: 4 }).map((all) => all.join('\n'));
  const property = fc.property(lines, lines, (message, stack) => {
    const error = Object.assign(new Error(message), { stack, code: 7 });
    return renderStackTrace(error) === renderStackTrace(error, { maxLines: 1000 });
  });
  checkProperty(property, 3000);
});

test('prints causes and suppressed errors, and counts the frames they share', () => {
  const all = new AggregateError([errorWith('one', ['b', 'main']), 'two'], 'all', { cause: errorWith('root', ['c']) });
  all.stack = 'AggregateError: all\n    at a\n    at main';
  const own = [
    '\tat a',
    '\tat main',
    '\tSuppressed: Error: one',
    '\t\tat b',
    '\t\t... 1 more',
    '\tSuppressed: string: two',
  ];
  expect(render(all)).toEqual(['AggregateError: all', ...own, 'Caused by: Error: root', '\tat c']);
  expect(render(all, { rootFirst: true })).toEqual([
    'Error: root',
    '\tat c',
    'Wrapped by: AggregateError: all',
    ...own,
  ]);
});

test('a loop of causes ends', () => {
  const first = errorWith('first', []);
  first.cause = errorWith('second', [], first);
  expect(render(first)).toEqual([
    'Error: first',
    'Caused by: Error: second',
    'Caused by: [CIRCULAR REFERENCE: Error: first]',
  ]);
  expect(causeChain(first)).toHaveLength(2);
});

test('an endless chain of generated causes is cut off', () => {
  const endless = (): Error => Object.defineProperty(errorWith('again', []), 'cause', { get: endless });
  expect(render(endless()).slice(MAX_ERRORS)).toEqual(['Caused by: [TOO MANY ERRORS]']);
  expect(causeChain(endless())).toHaveLength(MAX_ERRORS);
});

test('an error whose every property throws is still printed', () => {
  const { proxy, revoke } = Proxy.revocable(new Error('x'), {});
  revoke();
  expect(render(proxy)).toEqual(['Error']);
});

test('a message cannot pass for frames', () => {
  const error = errorWith('bad\n    at forged (x.js:1:1)', ['real (y.js:2:2)']);
  expect(framesOf(error).map(({ methodName }) => methodName)).toEqual(['real']);
});

test.each([
  ['async Orders.place [as run] (/app/my (old)/orders.ts:12:5)', 'Orders place orders.ts 12'],
  ['new Orders (C:\\app\\orders.js:3:1)', 'Orders <init> orders.js 3'],
  ['Object.<anonymous> (/app/main.cjs:1:1)', 'main <anonymous> main.cjs 1'],
  ['file:///app/caf%C3%A9.mjs?v=2:9:1', 'café <anonymous> café.mjs 9'],
  ['Array.map (<anonymous>)', 'Array map  -1'],
])('reads the frame %s', (text, expected) => {
  const { className, methodName, fileName, lineNumber } = framesOf(errorWith('x', [text]))[0]!;
  expect([className, methodName, fileName, lineNumber].join(' ')).toBe(expected);
});
