import { LogEvent } from '../events/log-event';
import { Level } from '../levels/level';
import type { Lookup } from './lookup';
import { createSubstitutor } from './substitutor';

const LOOKUPS: Record<string, Lookup> = {
  env: { fromHost: true, lookup: (key) => (key.startsWith('DIR') ? '/var/log' : undefined) },
  lower: { fromKey: true, lookup: (key) => key.toLowerCase() },
  text: { lookup: (_, event) => event?.text },
  broken: {
    lookup() {
      throw new Error('no luck');
    },
  },
};

function setUp(properties: Record<string, string> = {}) {
  const [warnings, asked]: [string[], string[]] = [[], []];
  const substitutor = createSubstitutor({
    properties: new Map(Object.entries(properties)),
    lookupFor: (prefix) => (asked.push(prefix), LOOKUPS[prefix]),
    warn: (message) => warnings.push(message),
  });
  return { ...substitutor, warnings, asked };
}

const eventOf = (text: string): LogEvent => new LogEvent('a', Level.INFO, undefined, text);

test('a value from the event is never scanned, for a lookup or for a default', () => {
  const { replace } = setUp({ secret: 'hidden', through: '${text:}' });
  expect(replace('${text:} ${through} ${none:-${text:}} ${lower:${text:}}', eventOf('${secret}'))).toBe(
    '${secret} '.repeat(4).trim(),
  );
  expect(replace('${lower:${text:}} ${key_${text:}:-safe}', eventOf('A:-B'))).toBe('a:-b safe');
});

test('the guard sees each value from the event once, and nothing else', () => {
  const { replace } = setUp({ through: '${text:}', dir_X: '/srv' });
  const text =
    '${env:DIR} ${lower:A} ${through} ${lower:${text:}} ${none:-${text:}} ${dir_${text:}} ${env:DIR_${text:}}';
  expect(replace(text, eventOf('X'), (value) => `<${value}>`)).toBe('/var/log a <X> <x> <X> /srv /var/log');
});

test('a deferred lookup is made at load', () => {
  const { replace, asked } = setUp();
  expect([replace('$${TEXT:a}'), asked]).toEqual(['${TEXT:a}', ['text']]);
});

test('a loop is reported once, but not the idiom of a property that defaults itself', () => {
  const { replace, warnings } = setUp({ a: '${b}', b: '${a}', logs: '${env:logs:-here}' });
  expect(replace('${a} ${a} ${logs}')).toBe('${a} ${a} here');
  expect(warnings).toEqual(['a property refers to itself, and is left as written: a -> b -> a']);
});

test('a lookup that throws has no value, and is reported once', () => {
  const { compile, warnings } = setUp();
  const resolve = compile('${broken:k:-default}');
  expect([resolve(), resolve(), ...warnings]).toEqual(['default', 'default', 'the lookup of "k" failed: no luck']);
});

describe('limits', () => {
  const tower = (height: number, width: number, base: string): Record<string, string> =>
    Object.fromEntries(
      Array.from({ length: height + 1 }, (_, level) => [
        `p${level}`,
        level < height ? `\${p${level + 1}}`.repeat(width) : base,
      ]),
    );

  test.each([
    ['10000 lookups', tower(30, 10, '')],
    ['1000000 characters', tower(3, 10, 'x'.repeat(10_000))],
    ['64', tower(100, 1, 'x')],
    ['64', { p0: '${'.repeat(10_000) + '}'.repeat(10_000) }],
  ])('past the limit of %s, the text stays as written', (limit, properties) => {
    const { replace, warnings } = setUp(properties);
    expect([replace('${p0}'), ...warnings]).toEqual(['${p0}', expect.stringContaining(`limit of ${limit}`)]);
  });

  test('a long message does not count', () => {
    expect(setUp({ p: '${text:}' }).replace('${p}', eventOf('x'.repeat(2_000_000)))).toHaveLength(2_000_000);
  });
});
