import { Level, MapMessage } from '@decaflog/core';
import { ScriptError } from '../script-error';
import { compileGroovy } from './compile-groovy';

// The results of the language are recorded from Groovy itself, in the conformance package's idioms and script cases.

const run = (source: string, bindings: Record<string, unknown> = {}): unknown =>
  compileGroovy(source)((name) => (Object.hasOwn(bindings, name) ? bindings[name] : undefined));

function failure(work: () => unknown): string {
  try {
    return `gave ${work()}`;
  } catch (error) {
    return error instanceof ScriptError ? `${error.line}:${error.column} ${error.message}` : `threw ${error}`;
  }
}

test.each([
  ['def a = 1\nclass A {}', '2:1 "class" is not part of the supported Groovy'],
  ['\n\n  list.each this.&print', '3:13 "this" is not part of the supported Groovy'],
  ['@Grab("x")', '1:1 "@" is not part of the supported Groovy'],
  ['if (a {\n}', '2:2 expected ")", but found the end'],
  ['a = "open\n', '1:5 a string is never closed'],
  ['"${a +}"', '1:7 expected a value, but found the end'],
  ["'\\d'", '1:2 \\d is no escape; write \\\\ for a backslash'],
  ['1 2', '1:3 expected the end of the statement, but found "2"'],
  ['import com.acme.Flags\nFlags.on()', '2:1 the Java class com.acme.Flags is not available to scripts'],
  ['java.lang.Runtime.runtime', '1:1 the Java class java.lang.Runtime is not available to scripts'],
  ['new Socket()', '1:1 the Java class Socket is not available to scripts'],
  ['('.repeat(5000), 'nested too deeply'],
  [`a${'.b'.repeat(5000)}`, 'too long'],
])('compiling names the place of mistake %#', (source, problem) => {
  expect(failure(() => compileGroovy(source))).toContain(problem);
});

test.each([
  ['true\n  missing', '2:3 there is no variable "missing"'],
  ['[1].each {\n it.foo\n}', '2:2 a Number has no property "foo"'],
  ["'a'.startWith('a')", 'did you mean "startsWith"?'],
  ['null.size()', 'null has no method "size"'],
  ['level.name = "x"', 'has no property to set named "name"'],
  ['level.constructor', 'has no property "constructor"'],
  ['try { while (true) {} } catch (e) { true }', 'it was stopped after 5000000 loop turns and calls'],
  ['def f() { f() }\nf()', 'Maximum call stack'],
])('running %j fails with a cause', (source, problem) => {
  expect(failure(() => run(source, { level: Level.INFO }))).toContain(problem);
});

test('a Java exception stands for the errors of that name and their subclasses', () => {
  class DataAccessException extends Error {}
  class Deadlock extends DataAccessException {}
  const source = 'import org.example.dao.DataAccessException\nerrors.collect { it instanceof DataAccessException }';
  const named = Object.assign(new Error(), { name: 'DataAccessException' });
  expect(run(source, { errors: [new Deadlock(), named, new TypeError()] })).toEqual([true, true, false]);
});

test("an application's objects can be read through properties, getters and keys", () => {
  const order = { id: 7, size: 'L', lines: [{ sku: 'a' }], total: () => 9 };
  const source =
    '[order.id, order.getId(), order["size"], order.lines*.sku, order.total(), order.none, message.data.id]';
  const message = new MapMessage({ id: 7 });
  expect(run(source, { order, message })).toEqual([7, 7, 'L', ['a'], 9, null, 7]);
});

test("an application's fields are not hidden by Groovy's general methods", () => {
  class Visit {
    at = 1;
    first = 2;
    *[Symbol.iterator]() {}
  }
  const source = '[visit.at, visit.first, [visit].at, plain.first, plain.last]';
  expect(run(source, { visit: new Visit(), plain: { first: 3 } })).toEqual([1, 2, [1], 3, null]);
});

test('a map that is passed in keeps what the script puts there, and nothing else outlives a run', () => {
  const program = compileGroovy('state.count = (state.count ?: 0) + 1; try { seen } catch (e) { seen = 1; "new" }');
  const state = new Map();
  const results = [1, 2].map(() => program((name) => (name === 'state' ? state : undefined)));
  expect([results, state.get('count')]).toEqual([['new', 'new'], 2]);
});

test("String.format is Java's, prints lists as Groovy does, and throws what a script can catch", () => {
  expect(run(`String.format('%2$,d %1$.2f %3$s', 1.005, 12000, [a: 1])`)).toBe('12,000 1.01 [a:1]');
  expect(run(`try { String.format('%d', 'a') } catch (e) { e.message }`)).toBe('%d cannot print a text');
});

test('a date in a file name can be judged', () => {
  const source = `def day = Date.parse('yyyyMMdd', '20240913')
    [day.toCalendar()[Calendar.DAY_OF_WEEK] == Calendar.FRIDAY, (day + 18).format('MM-dd'), day - (day - 3)]`;
  expect(run(source)).toEqual([true, '10-01', 3]);
});

test.each(['\n', '\r\n', '\r'])('lines may end in %j', (end) => {
  expect(run(['def a = 1 \\', '+ 1 // two', '"""$a', 'b"""'].join(end))).toBe('2\nb');
});
