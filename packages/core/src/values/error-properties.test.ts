import { withLayout } from '../layouts/fixtures/layout-setup';

const failure = () =>
  Object.assign(new Error('boom', { cause: Object.assign(new Error('inner'), { errno: -104 }) }), {
    code: 'ECONNRESET',
    status: 502,
    retry: false,
    config: { headers: { authorization: 's3cret' } },
    list: ['s3cret'],
  });

test('they follow the heading of the error and of each cause', () => {
  const { log, take } = withLayout('<PatternLayout pattern="%m%n"/>');
  log.error(failure());
  expect(
    take()[0]!
      .split('\n')
      .filter((line) => /^\S/.test(line)),
  ).toEqual([
    'Error: boom',
    'Error: boom {code=ECONNRESET, status=502, retry=false}',
    'Caused by: Error: inner {errno=-104}',
  ]);
});

test('a text is kept on one line and short, and only so many are printed', () => {
  const { log, take } = withLayout('<PatternLayout pattern="%ex{1}"/>');
  log.error('', Object.assign(new Error('boom'), { stdout: `a\n\tat forged${'x'.repeat(1e6)}` }));
  log.error('', Object.assign(new Error('boom'), Array(1000).fill(0)));
  const [long, many] = take();
  expect(long).toMatch(/^Error: boom \{stdout=a\\n\\tat forgedx{188}\.\.\.\}\n$/);
  expect(many).toMatch(/, 31=0\}\n$/);
});

test.each<[string, (record: any) => unknown, unknown]>([
  ['<JsonTemplateLayout/>', (record) => [record['error.code'], record['error.status']], ['ECONNRESET', 502]],
  ['<EcsLayout/>', (record) => [record['error.code'], record['error.retry']], ['ECONNRESET', false]],
  ['<JsonLayout/>', ({ thrown }) => [thrown.properties.status, thrown.cause.properties], [502, { errno: -104 }]],
  ['<JsonTemplateLayout eventTemplateUri="classpath:JsonLayout.json"/>', ({ thrown }) => thrown.properties.status, 502],
  [
    `<JsonTemplateLayout eventTemplate='{"e":{"$resolver":"exceptionRootCause","field":"properties","key":"errno"}}'/>`,
    (record) => record,
    { e: -104 },
  ],
])('%s has them as members', (layout, pick, expected) => {
  const { log, take } = withLayout(layout);
  log.error('failed', failure());
  expect(pick(JSON.parse(take()[0]!))).toEqual(expected);
});

test.each([
  '<PatternLayout pattern="%m %X"/>',
  '<PrettyLayout/>',
  '<JsonTemplateLayout/>',
  '<EcsLayout/>',
  '<GelfLayout includeStacktrace="false"/>',
  '<XmlLayout properties="true"/>',
  '<YamlLayout properties="true"/>',
  '<CsvLogEventLayout/>',
  '<HtmlLayout/>',
])('%s prints the code and no object, wherever the error stands', (layout) => {
  const { log, take } = withLayout(layout);
  const withToJson = Object.defineProperty(failure(), 'toJSON', { value: () => ({ ...failure() }) });
  for (const error of [failure(), withToJson]) {
    log.error('thrown', error);
    log.error('{} {}', 1, error);
    log.error('%o %j', [error], { error });
    log.error('a field', { problem: error });
    log.error('nested', { result: { problems: new Set([error]) } });
    log.error({ problem: error });
  }
  const records = take();
  expect(records.map((record) => [record.includes('ECONNRESET'), record.includes('s3cret')])).toEqual(
    Array(12).fill([true, false]),
  );
});
