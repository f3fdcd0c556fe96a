import { getLogger, SystemProperties } from 'decaflog';
import { withLayout } from '../../layouts/fixtures/layout-setup';
import { errorWith } from '../../layouts/pattern/fixtures/with-pattern';

const keys: string[] = [];
afterEach(() => keys.splice(0).forEach((key) => SystemProperties.set(key, undefined)));

function setUp(format: string, settings: Record<string, string> = {}) {
  for (const [name, value] of Object.entries(settings)) {
    keys.push(`logging.structured.json.${name}`);
    SystemProperties.set(keys.at(-1)!, value);
  }
  const { log, take, status } = withLayout(`<StructuredLogLayout format="${format}"/>`);
  return { log, status, record: () => JSON.parse(take()[0]!) as Record<string, unknown> };
}

test("context values keep their JSON types, and cannot take the names of the layout's own members", () => {
  const { log, record } = setUp('logstash', { 'rename.stack_trace': 'trace' });
  log.error({ level: 3, trace: true, cart: { items: [1] } }, 'failed', errorWith('boom', []));
  expect(record()).toMatchObject({
    level: 'ERROR',
    level_: 3,
    trace: 'Error: boom\n',
    trace_: true,
    cart: { items: [1] },
  });
});

test('in ECS, keys that conflict when they are nested are all written', () => {
  const { log, record } = setUp('ecs');
  const deep = 'x.'.repeat(10_000) + 'y';
  log.info({ a: 1, 'a.b': 2, 'a.c': 3, 'ecs.version': 4, [deep]: 5 }, 'text');
  expect(record()).toMatchObject({
    a: 1,
    a_: { b: 2, c: 3 },
    ecs: { version: '8.11' },
    ecs_: { version: 4 },
    x: { x: {} },
  });
});

test('in GELF, a name that is not allowed is left out and reported once', () => {
  const { log, record, status } = setUp('gelf');
  for (let count = 0; count < 2; count++) log.info({ id: 1, 'a b': 2, _ok: 3 }, 'text');
  expect(Object.keys(record()).slice(-2)).toEqual(['_log_logger', '_ok']);
  expect(status).toEqual([expect.stringContaining('"a b"'), expect.stringContaining('"id"')]);
});

describe('stack traces', () => {
  const error = errorWith(
    'outer',
    ['a (a.js:1:1)', 'main (m.js:1:1)'],
    errorWith('inner', ['b (b.js:1:1)', 'c (c.js:1:1)', 'main (m.js:1:1)']),
  );
  function traceWith(settings: Record<string, string>): unknown {
    const { log, record } = setUp('logstash', settings);
    log.error('failed', error);
    return record().stack_trace;
  }

  test('max-throwable-depth limits the frames of each error', () => {
    expect(traceWith({ 'stacktrace.max-throwable-depth': '1' })).toBe(
      'Error: outer\n\tat a (a.js:1:1)\n\t... 1 filtered\nCaused by: Error: inner\n\tat b (b.js:1:1)\n\t... 1 filtered\n\t... 1 more\n',
    );
  });

  test('include-common-frames repeats the shared frames', () => {
    expect(traceWith({ 'stacktrace.include-common-frames': 'true' })).toMatch(
      /c \(c.js:1:1\)\n\tat main \(m.js:1:1\)\n$/,
    );
  });

  test('printer=logging-system ignores the other settings', () => {
    expect(traceWith({ 'stacktrace.printer': 'logging-system', 'stacktrace.max-length': '5' })).toMatch(/1 more\n$/);
  });
});

test('settings that cannot work are reported, and records are still written', () => {
  const { record, status } = setUp('logstash', {
    customizer: 'com.acme.Customizer',
    'stacktrace.printer': 'com.acme.Printer',
    'stacktrace.max-length': '0',
    'context.include': 'maybe',
  });
  getLogger('app').info('text');
  expect(record().message).toBe('text');
  expect(status.map((line) => /json\.(\S+)/.exec(line)?.[1])).toEqual([
    'customizer',
    'stacktrace.printer',
    'stacktrace.max-length',
    'context.include',
  ]);
});
