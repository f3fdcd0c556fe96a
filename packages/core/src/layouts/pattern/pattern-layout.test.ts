import { scratch } from '@decaflog/test-support/scratch';
import { definePlugin, getLogger, registerPlugin, ThreadContext } from 'decaflog';
import { MAX_LOGGER_TEXTS } from '../../events/logger-texts';
import { errorWith, withPattern } from './fixtures/with-pattern';
import { MAX_CACHED_LOGGERS } from '../text-caches';

afterEach(() => jest.restoreAllMocks());

describe('cached strings', () => {
  test('follow the logger and the level, also past the bound of the cache', () => {
    const { lines } = withPattern('%-5p %c{1} %m');
    const names = Array.from({ length: MAX_CACHED_LOGGERS + 2 }, (_, index) => `N${index % (MAX_CACHED_LOGGERS + 1)}`);
    for (const name of names) {
      getLogger(`a.${name}`).info('m');
      getLogger(`a.${name}`).error('m');
    }
    expect(lines()).toEqual(names.flatMap((name) => [`INFO  ${name} m`, `ERROR ${name} m`]));
  });

  test("are one layout's own, however many layouts a logger and its children have met", () => {
    for (let mark = 0; mark < MAX_LOGGER_TEXTS; mark++) {
      const { log, lines } = withPattern(`${mark} %p %c{1} %m %c{2}`);
      for (const each of [log, log.child({ id: 1 })]) for (const level of ['info', 'warn']) each.log(level, 'm');
      expect(lines()).toEqual(['INFO', 'WARN', 'INFO', 'WARN'].map((level) => `${mark} ${level} App m acme.App`));
    }
  });

  test('follow the call site within one millisecond', () => {
    const { log, lines } = withPattern('%d{UNIX} %p %M %m');
    jest.spyOn(Date, 'now').mockReturnValue(1000);
    const first = () => log.info('m');
    const second = () => log.info('m');
    for (const call of [first, first, second, first]) call();
    expect(lines()).toEqual(['first', 'first', 'second', 'first'].map((name) => `1 INFO ${name} m`));
  });

  test('follow the clock, also backwards', () => {
    const { log, lines } = withPattern('[%d{mm:ss.SSS}{UTC}]');
    for (const millis of [61_999, 61_999, 62_000, 61_001]) {
      jest.spyOn(Date, 'now').mockReturnValue(millis);
      log.info('m');
    }
    expect(lines()).toEqual(['[01:01.999]', '[01:01.999]', '[01:02.000]', '[01:01.001]']);
  });

  test('are not used for a context value that can change', () => {
    const { log, lines } = withPattern('%X');
    const cart = [1];
    ThreadContext.run({ cart }, () => {
      log.info('m');
      cart.push(2);
      log.info('m');
    });
    expect(lines()).toEqual(['{cart=[1]}', '{cart=[1, 2]}']);
  });
});

test('a message or context value is neither a pattern nor a lookup', () => {
  const { log, lines } = withPattern('%m{lookups} %X{a} $${ctx:a}');
  ThreadContext.run({ a: '${env:PATH}%n' }, () => log.info('${env:PATH}%n'));
  expect(lines()).toEqual([Array(3).fill('${env:PATH}%n').join(' ')]);
});

test.each([
  ['%hihglight', /log4j2.xml:2:\d+: .*"%hihglight" is not a conversion word.*did you mean "%highlight"/],
  ['%d{HH:mm}{Mars/Olympus}', /"Mars\/Olympus" is not a time zone/],
  ['%d{VVV}', /"VVV" has no meaning .* the default pattern is used/],
  ['%style{%m}{gren}', /"gren" is not a style; did you mean "green"/],
  ['%999999999m', /more than 100000 characters wide/],
  ['%repeat{=}{999999999}', /not between 0 and 100000/],
  [`${'%enc{'.repeat(40)}%m${'}'.repeat(40)}`, /nested more than 32 deep/],
])('the mistake in %s is reported, and the event still written', (pattern, message) => {
  const { log, lines, status } = withPattern(`${pattern} %m`);
  log.info('kept');
  expect(status).toEqual([expect.stringMatching(message)]);
  expect(lines()).toEqual([expect.stringMatching(/ kept$/)]);
});

test('%m{html} prints the message, which Log4j drops', () => {
  const { log, lines } = withPattern('%m{html}');
  log.info('kept');
  expect(lines()).toEqual(['kept']);
});

test('%uuid gives distinct ids of version 1 or 4, and %sn counts', () => {
  const { log, lines } = withPattern('%u %uuid{RANDOM} %sn %N %pid');
  jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2040, 0));
  log.info('m');
  log.explain('INFO', 'm');
  log.info('m');
  const [first, second] = lines().map((line) => line.split(' ')) as [string[], string[]];
  const uuid = (version: number) =>
    new RegExp(`^[\\da-f]{8}-[\\da-f]{4}-${version}[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$`);
  expect(first).toEqual(
    [uuid(1), uuid(4), /^\d+$/, /^\d+$/, `^${process.pid}$`].map((each) => expect.stringMatching(each)),
  );
  const [low, middle, high] = first[0]!.split('-');
  const ticks = BigInt(`0x${high!.slice(1)}${middle}${low}`);
  expect(Number(ticks / 10_000n) + Date.UTC(1582, 9, 15)).toBe(Date.UTC(2040, 0));
  expect(second[0]).not.toBe(first[0]);
  expect(Number(second[2])).toBe(Number(first[2]) + 1);
});

test("a user's converter gets options, widths and inner patterns, and is asked for each event", () => {
  let calls = 0;
  registerPlugin(
    definePlugin({
      kind: 'converter',
      name: 'shout',
      create: () => ({
        compile([pattern = ''], tools) {
          const inner = tools.compile(pattern);
          return (event) => inner(event).toUpperCase() + ++calls;
        },
      }),
    }),
  );
  const { log, lines } = withPattern('[%5shout{%c{1}}]');
  log.info('m');
  log.info('m');
  expect(lines()).toEqual(['[ APP1]', '[ APP2]']);
});

describe('throwable converters', () => {
  const print = (pattern: string, error: Error): string => {
    const { log, lines } = withPattern(pattern);
    log.error('m', error);
    return lines().join('\n');
  };
  const inner = errorWith('inner', ['Db.query (/app/db.js:7:3)']);
  const frames = [
    'Orders.place (/app/orders.js:12:5)',
    'a (/app/node_modules/express/a.js:1:1)',
    'node:internal/b:2:2',
  ];
  const error = errorWith('outer', frames, inner);

  test('print the properties of the first frame', () => {
    const properties = (word: string) =>
      ['className', 'methodName', 'fileName', 'lineNumber'].map((key) => `%${word}{short.${key}}`).join(' ');
    expect(print(properties('ex'), error)).toBe('Orders place orders.js 12');
    expect(print(properties('rEx'), error)).toBe('Db query db.js 7');
  });

  test('filter frames by class, package or built-in module', () => {
    expect(print('%ex{filters(express, node:, Db)}{separator(|)}', error)).toBe(
      `Error: outer|\tat ${frames[0]}|\t... suppressed 2 lines|Caused by: Error: inner|\t...|`,
    );
  });

  test('%xEx names the package of a frame', () => {
    const folder = scratch({ 'node_modules/@acme/db/package.json': '{"name":"@acme/db","version":"1.2.3"}' });
    const frame = `query (${folder}/node_modules/@acme/db/lib/index.js:1:1)`;
    expect(print('%xEx{separator(|)}', errorWith('x', [frame, frames[0]!]))).toBe(
      `Error: x|\tat ${frame} [@acme/db:1.2.3]|\tat ${frames[0]}|`,
    );
  });
});
