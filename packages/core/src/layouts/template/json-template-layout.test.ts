import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runNode } from '@decaflog/test-support/child';
import { checkProperty } from '@decaflog/test-support/property';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, MarkerManager, ThreadContext } from 'decaflog';
import fc from 'fast-check';
import { withLayout } from '../fixtures/layout-setup';

const inline = (template: object, attributes = ''): string =>
  `<JsonTemplateLayout eventTemplate='${JSON.stringify(template)}' ${attributes}/>`;

function withJson(layout: string) {
  const { take, ...rest } = withLayout(layout);
  return { ...rest, records: () => take().map((record) => JSON.parse(record)) };
}

afterEach(() => jest.restoreAllMocks());

test('the default template keeps the types of context values', () => {
  const { log, records } = withJson('<JsonTemplateLayout/>');
  log.info({ id: 7, paid: true, items: [{ sku: 'a' }], none: null, unset: undefined, ['__proto__']: 'p' }, 'placed');
  const [record] = records();
  expect(record).toMatchObject({ message: 'placed', id: 7, paid: true, items: [{ sku: 'a' }], none: null });
  expect(Object.keys(record)).not.toContain('unset');
  expect(Object.entries(record)).toContainEqual(['__proto__', 'p']);
});

test('"stringified" turns values into text', () => {
  const { log, records } = withJson(inline({ $resolver: 'mdc', stringified: true }));
  log.info({ id: 7, list: [1, 'a'] }, 'placed');
  expect(records()).toEqual([{ id: '7', list: '[1, a]' }]);
});

test('an error in a message or its parameters is a string at any depth, as in Log4j', () => {
  const template = '{"message":{"$resolver":"message"},"parameters":{"$resolver":"messageParameter"}}';
  const { log, take } = withLayout(`<JsonTemplateLayout eventTemplate='${template}'/>`);
  const error = new TypeError('declined');
  log.error(error);
  log.error([1, error]);
  log.error('{} {}', new Map([['cause', [error]]]), Object.assign(new Error('gone'), { code: 'ENOENT' }));
  expect(take().map((record): unknown => JSON.parse(record))).toEqual([
    { message: 'TypeError: declined', parameters: ['TypeError: declined'] },
    { message: [1, 'TypeError: declined'], parameters: [[1, 'TypeError: declined']] },
    {
      message: '{cause=[TypeError: declined]} Error: gone {code=ENOENT}',
      parameters: [{ cause: ['TypeError: declined'] }, 'Error: gone {code=ENOENT}'],
    },
  ]);
});

test('a template may have comments', () => {
  const template = '{/* who */ "level": {"$resolver": "level", "field": "name"}} // the end';
  const { log, take, status } = withLayout(`<JsonTemplateLayout eventTemplate='${template}'/>`);
  log.info('placed');
  expect([take().map((record): unknown => JSON.parse(record)), status]).toEqual([[{ level: 'INFO' }], []]);
});

test('an object in the context is read for each event', () => {
  const { log, records } = withJson('<JsonTemplateLayout/>');
  const cart = { items: 0 };
  ThreadContext.run({ cart }, () => {
    for (; cart.items < 3; cart.items++) log.info('added');
  });
  expect(records().map((record) => record.cart.items)).toEqual([0, 1, 2]);
});

test('no cached piece of a record is used after its input has changed', () => {
  const { records } = withJson(
    `<JsonTemplateLayout><EventTemplateAdditionalField key="marker" format="JSON"
      value='{"$resolver":"marker","field":"name"}'/></JsonTemplateLayout>`,
  );
  const now = jest.spyOn(Date, 'now');
  const changes = fc.array(fc.constantFrom('time', 'level', 'logger', 'user', 'tag', 'marker', 'error', 'nothing'));
  checkProperty(
    fc.property(changes, (names) =>
      ThreadContext.run({}, () => {
        const on = new Set<string>();
        for (const name of names) {
          if (!on.delete(name)) on.add(name);
          const pick = <A, B>(key: string, yes: A, no?: B) => (on.has(key) ? yes : no);
          if (name === 'user') ThreadContext.putAll({ user: pick('user', 'ann') });
          if (name === 'tag') void (on.has('tag') ? ThreadContext.push('t') : ThreadContext.pop());
          const [time, level, logger] = [
            pick('time', 1, 2)!,
            pick('level', 'WARN', 'INFO')!,
            pick('logger', 'a', 'b')!,
          ];
          now.mockReturnValue(time);
          const error = on.has('error') ? [new Error('e')] : [];
          if (on.has('marker')) getLogger(logger).log(level, MarkerManager.getMarker('M'), 'text', ...error);
          else getLogger(logger).log(level, 'text', ...error);
          const [{ user, tags, marker, ...rest }] = records();
          expect([Date.parse(rest['@timestamp']), rest['log.level'], rest['log.logger']]).toEqual([
            time,
            level,
            logger,
          ]);
          expect([user, tags, marker]).toEqual([pick('user', 'ann'), pick('tag', ['t']), pick('marker', 'M')]);
          expect(rest['error.message']).toBe(pick('error', 'e'));
        }
      }),
    ),
  );
});

test('a value that logs while it is written does not disturb its record', () => {
  const { log, records } = withJson('<JsonTemplateLayout/>');
  log.info({ value: { toJSON: () => (getLogger('other').warn('inner'), 1) } }, 'outer');
  expect(records().at(-1)).toMatchObject({ message: 'outer', value: 1, 'log.level': 'INFO', 'log.logger': 'app' });
});

test('a long string is cut, but not inside a character', () => {
  const { log, records } = withJson(inline({ $resolver: 'message' }, 'maxStringLength="3"'));
  for (const text of ['abc', 'abcd', 'ab😀', 'a😀b']) log.info(text);
  expect(records()).toEqual(['abc', 'abc…', 'ab…', 'a😀…']);
});

test('frames follow the element template, and a trace is cut at its matcher', () => {
  const stackTrace = (options: object) => ({ $resolver: 'exception', field: 'stackTrace', stackTrace: options });
  const { log, records } = withJson(
    inline({
      frames: stackTrace({}),
      lines: stackTrace({ elementTemplate: { $resolver: 'stackTraceElement', field: 'lineNumber' } }),
      cut: stackTrace({ stringified: { truncation: { pointMatcherRegexes: ['at Shop\\.\\w+'] } } }),
    }),
  );
  const stack = 'Error: e\n    at Shop.pay (/srv/shop.js:3:1)\n    at main (/srv/app.js:9:1)';
  log.error('failed', Object.assign(new Error('e'), { stack }));
  expect(records()).toEqual([
    {
      frames: [
        { class: 'Shop', method: 'pay', file: 'shop.js', line: 3 },
        { class: 'app', method: 'main', file: 'app.js', line: 9 },
      ],
      lines: [3, 9],
      cut: expect.stringMatching(/^Error: e\s+at Shop\.pay\s+…$/),
    },
  ]);
});

test('a counter wraps like a long unless it is told not to', () => {
  const counter = (overflowing: boolean) =>
    `{"$resolver":"counter","start":${2n ** 63n - 1n},"overflowing":${overflowing}}`;
  const { log, take } = withLayout(`<JsonTemplateLayout eventTemplate='[${counter(true)},${counter(false)}]'/>`);
  log.info('first');
  log.info('second');
  expect(take()[1]!.trim()).toBe('[-9223372036854775808,9223372036854775808]');
});

test.each([
  [{ a: { $resolver: 'mesage' } }, /at \$\.a, "\$resolver" is "mesage".*id you mean "?message/],
  [{ a: [{ $resolver: 'level' }] }, /at \$\.a\[0\], "field" is missing, but must be one of name, severity/],
  [[{ $resolver: 'mdc', flatten: true }], /"flatten" works only for a member of an object/],
  [{ $resolver: 'mdc', pattern: '(' }, /"pattern" is wrong/],
  [{ $resolver: 'message', stringified: 'true' }, /"stringified" must be true or false/],
  [{ $resolver: 'timestamp', pattern: { timeZone: 'Mars/Base' } }, /"Mars\/Base" is not a time zone/],
])('a mistake in template %# is named, and events are still written', (template, message) => {
  const { log, take, status } = withLayout(inline(template));
  log.info('kept');
  expect(status).toEqual([expect.stringMatching(message)]);
  expect(take()).toEqual([expect.stringContaining('kept')]);
});

describe('a template file', () => {
  const TEXT = '{\r\n  "grüße": {"$resolver": "message"}\r\n}\r\n';
  const layoutFor = (content: string | Buffer, attributes = ''): string => {
    const uri = pathToFileURL(path.join(scratch({ 'my template.json': content }), 'my template.json'));
    return `<JsonTemplateLayout eventTemplateUri="${uri}" ${attributes}/>`;
  };

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('may have %s', (_, content) => {
    const { log, records, status } = withJson(layoutFor(content));
    log.info('hello');
    expect([records(), status]).toEqual([[{ grüße: 'hello' }], []]);
  });

  test('is named with the line of its mistake', () => {
    expect(withLayout(layoutFor('{\n"a" 1}')).status).toEqual([
      expect.stringMatching(/my template\.json: line 2, column 5: expected ":"/),
    ]);
  });

  test('on the class path comes before a built-in one, and system properties give defaults', async () => {
    const folder = scratch({
      'EcsLayout.json': '{"own": {"$resolver": "message"}}',
      'log4j2.xml': `<Configuration><Appenders><Console name="out"><JsonTemplateLayout eventDelimiter=";"/></Console>
        </Appenders><Loggers><Root><AppenderRef ref="out"/></Root></Loggers></Configuration>`,
    });
    const env = {
      DECAFLOG_OPTS: '-Dlog4j.layout.jsonTemplate.maxStringLength=4 -Dlog4j.layout.jsonTemplate.eventDelimiter=!',
    };
    const result = await runNode(folder, ['-e', 'require("decaflog").getLogger("a").error("hello")'], { env });
    expect(result).toMatchObject({ stdout: '{"own":"hell…"};', stderr: '' });
  });
});
