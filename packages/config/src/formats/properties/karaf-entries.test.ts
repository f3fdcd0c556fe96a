import { parseProperties } from '@decaflog/core/environment';
import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { isKarafFile, karafEntries } from './karaf-entries';

function read(text: string): Record<string, string> {
  const entries = karafEntries(parseProperties(text, 'a.cfg'), 'a.cfg', () => undefined);
  return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
}

test('a plain file with a stray prefixed key is not taken for a Karaf file', () => {
  const isKaraf = (text: string): boolean => isKarafFile(parseProperties(text, 'a.cfg'));
  expect(isKaraf('log4j2.rootLogger = INFO, out')).toBe(true);
  expect(isKaraf('log4j2.rootLogger.level = INFO\nappender.out.type = Console')).toBe(false);
  expect(isKaraf('log4j2.formatMsgNoLookups = true')).toBe(false);
});

test('keys that only serve as variables do not become elements', () => {
  const text =
    'log4j2.out.pattern = %m\nlog4j2.status = warn\nlog4j2.appender.a.layout.pattern = ${log4j2.out.pattern}%n';
  expect(read(text)).toEqual({ status: 'warn', 'appender.a.layout.pattern': '%m%n' });
});

test('lookups, properties and unknown variables are left for the configuration', () => {
  const value = '${env:DIR:-logs}/${name:-x}/${unknown}';
  expect(read(`log4j2.property.name = a\nlog4j2.appender.a.fileName = ${value}`)['appender.a.fileName']).toBe(value);
});

test('variables that refer to each other or grow without limit are an error', () => {
  expect(() => read('a = ${b}\nb = ${a}\nlog4j2.name = ${a}')).toThrow('refer to each other in a circle');
  const doubling = Array.from({ length: 30 }, (_, at) => `v${at} = \${v${at + 1}}\${v${at + 1}}`);
  expect(() => read([...doubling, 'log4j2.name = ${v0}'].join('\n'))).toThrow('exceed the limit');
});

test('a value reads the same through a variable as it does in place', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a%{}$:-'), maxLength: 20 });
  checkProperty(
    fc.property(value, (text) => {
      expect(read(`key = ${text}\nlog4j2.name = \${key}`)).toEqual(read(`log4j2.name = ${text}`));
    }),
  );
});
