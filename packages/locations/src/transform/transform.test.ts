import { transform } from './transform';

const transformed = (code: string, file = 'main.js') =>
  transform(code, file, { forBundle: true, inputMap: () => undefined })?.code;

test.each([
  'console.log(Math.log(2))',
  'import * as all from "./all"; all.info("m")',
  'with (scope) log.info("m")',
  'function f({ globalThis }) { log.info("m") }',
  'const text = "log.info()" // log.info()',
  'log.info("m"',
])('%s is left alone', (code) => {
  expect(transformed(code)).toBeUndefined();
});

test('code is transformed only once, and in the same way in any folder', () => {
  const code = '(globalThis || window).log.info("m")';
  expect(transformed(code, '/a/main.js')).toContain('main.js');
  expect(transformed(code, '/a/main.js')).toBe(transformed(code, '/b/main.js'));
  expect(transformed(transformed(code)!)).toBeUndefined();
});

test.each([
  [false, '"use server"; export async function buy() { log.info("m") }'],
  [false, 'export async function load() { "use cache"; log.info("m") }'],
  [false, 'export function useCart() { log.info("m") }'],
  [false, 'export function Cart() { log.info("m"); return <a /> }'],
  [true, 'export function Cart() { log.info("m") }'],
])('whether `this` is added is %s for %s', (expected, code) => {
  expect(/,(new\.target\?0:)?this\)/.test(transformed(code)!)).toBe(expected);
});
