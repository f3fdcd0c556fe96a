import { Level } from '@decaflog/core';
import { compileJavaScript } from './compile-javascript';

const run = (source: string, bindings: Record<string, unknown> = {}): unknown =>
  compileJavaScript(source)((name) => (Object.hasOwn(bindings, name) ? bindings[name] : undefined));

test.each([
  ['1 + 1;', 2],
  ['1 + 1 // two', 2],
  ['const a = 2; if (a > 1) { "big" } else { "small" }', 'big'],
  ['if (level.name == "INFO") return "early"; return "late"', 'early'],
  ['var unused', null],
  ['typeof missing', 'undefined'],
  ['level === Level.INFO && level.intLevel <= 400 && level.name() === "INFO"', true],
  ['importPackage(java.lang); System.getProperty("none", "x").search("x")', 0],
  ['var Paths = Java.type("java.nio.file.Paths"); Paths.get("a", "b.log").fileName + ""', 'b.log'],
  ['order.lines.map((line) => line.getSku()).concat(order.lines.size(), order.id)', ['a', 1, 7]],
  ['JSON.stringify(order)', '{"id":7,"lines":[{"sku":"a"}]}'],
  ['var skus = ""; for (const line of order.lines) skus += line.sku; skus', 'a'],
])('%s gives %j', (source, expected) => {
  expect(run(source, { level: Level.INFO, order: Object.freeze({ id: 7, lines: [{ sku: 'a' }] }) })).toEqual(expected);
});

test('objects come back as they went in', () => {
  const items = [{ n: 1 }, { n: 2 }];
  const state = new Map();
  const result = run('state.put("a", items[0]); state.b = 2; items.filter((item) => item.n > 1)', { items, state });
  expect((result as unknown[])[0]).toBe(items[1]);
  expect(state.get('a')).toBe(items[0]);
  expect(state.get('b')).toBe(2);
});

test('declared variables start anew on each run', () => {
  const program = compileJavaScript('var count; let step = 1; count = (count || 0) + step');
  expect([program(() => undefined), program(() => undefined)]).toEqual([1, 1]);
});

test('a variable that is assigned without a declaration does not survive the run', () => {
  const program = compileJavaScript('var seen = typeof flag; flag = true; globalThis.other = seen + typeof other');
  expect([program(() => undefined), program(() => undefined)]).toEqual(['undefinedundefined', 'undefinedundefined']);
});

// Rhino fails or gives another result for each of these, so they are not among the recorded idioms.
test.each([
  ['name === "a.b.c" && name.length == 5 && name.length() == 5', true],
  ['[name.split(".").length, name.replace(".", "/"), name.charAt(0)]', [3, 'a/b.c', 'a']],
  [
    '[name.replaceAll(/\\./g, "/"), name.replaceAll(".", () => "/"), "f(x)".replaceAll("(", "[")]',
    ['a/b/c', 'a/b/c', 'f[x)'],
  ],
  ['var all = ""; for each (var value in map) all += value; for each (var key in map.keySet()) all += key; all', 'vk'],
  ['var L = Java.type("org.apache.logging.log4j.Level"); L.WARN.isMoreSpecificThan(L.INFO)', true],
  ['map.count = 1; map.get = 2; map.count + map.get("get")', 3],
  ['try { java.lang.Integer.parseInt("x") } catch (e) { e.getMessage() == e.message }', true],
  ['({ length: () => 7 }).length() + "for each (a in b) x.length()".length', 35],
])('%s gives %j', (source, expected) => {
  expect(run(source, { name: 'a.b.c', map: new Map([['k', 'v']]) })).toEqual(expected);
});

test("a script leaves the application's globals alone", () => {
  expect(run('stray = "a".equals("a")')).toBe(true);
  expect(['stray' in globalThis, 'equals' in String.prototype]).toEqual([false, false]);
});

test.each([
  ['true;\nif (', 2],
  ['}); (function () {', 1],
])('%j is malformed, and is not run to find that out', (source, line) => {
  expect(() => compileJavaScript(source)).toThrow(expect.objectContaining({ name: 'ScriptError', line }));
});

test.each(['\n\nmissing.call()', 'var a;\n\na.b', 'if (false) return;\n\nnew java.net.Nothing()'])(
  'a failure in %j has its line',
  (source) => {
    const program = compileJavaScript(source);
    expect(() => program(() => undefined)).toThrow(expect.objectContaining({ name: 'ScriptError', line: 3 }));
  },
);
