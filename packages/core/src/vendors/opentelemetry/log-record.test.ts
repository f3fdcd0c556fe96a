import { configure } from '@decaflog/test-support/configure';
import * as api from '@opentelemetry/api';
import {
  getLogger,
  Level,
  LogManager,
  MapMessage,
  MarkerManager,
  StructuredDataMessage,
  SystemProperties,
  ThreadContext,
} from 'decaflog';
import { useTraceContext } from 'decaflog/opentelemetry';
import recorded from './fixtures/recorded.json';
import { CASES, configurationWith, summarise } from './fixtures/scenario';
import { createSdk, inSpan } from './fixtures/sdk';

const log = getLogger('com.acme.orders');
beforeEach(() => void SystemProperties.set('otel.semconv-stability.opt-in', ''));

/** Makes the same calls as fixtures/Emitter.java. */
function play(install: () => void): void {
  log.info('early');
  inSpan(() => log.info('early in a span'));
  log.info('early {}', 3);
  install();

  const { OFF, FATAL, ERROR, WARN, DEBUG, TRACE, ALL } = Level;
  for (const level of [OFF, FATAL, ERROR, WARN, Level.forName('NOTICE', 350), DEBUG, TRACE, ALL])
    log.log(level, 'level');
  LogManager.getRootLogger().info('');
  log.info(MarkerManager.getMarker('AUDIT'), 'order {} of {}', 7, null);
  log.error(
    'payment {} failed',
    'p1',
    Object.assign(new Error('declined'), { name: 'java.lang.IllegalStateException' }),
  );
  log.info({ message: 'from the map', 'order.id': 7, secret: 's' });
  log.info(new MapMessage({ 'otel.event.name': 'order.placed', 'order.id': '8' }));
  log.info(new StructuredDataMessage('id', 'structured', 'type', { message: 'kept', 'order.id': '9' }));
  log.info(42);

  const request = { user: 'ann', 'req.id': 'r1', 'req.token': 't', reqXid: 'x', 'otel.event.name': 'login' };
  ThreadContext.run(request, () => inSpan(() => log.info('in a span')));
  const ids = { trace_id: '1af7651916cd43dd8448eb211c80319c', span_id: '17ad6b7169203331', trace_flags: '01' };
  ThreadContext.run(ids, () => log.info('ids in the context data'));
}

test.each(Object.entries(CASES))(
  "the records are the Java appender's: %s",
  async (name, { attributes, optIn = '' }) => {
    const { start, records } = createSdk();
    SystemProperties.set('otel.semconv-stability.opt-in', optIn);
    configure(configurationWith(attributes));
    // The Java artifact brings a provider of the same context data with it.
    const stop = useTraceContext(api);
    play(start);
    stop();
    await LogManager.shutdown();
    expect(summarise(records)).toEqual(recorded[name as keyof typeof recorded]);
  },
);

async function exported(xml: string, calls: () => void) {
  const { start, records } = createSdk();
  start();
  const { status } = configure(xml);
  calls();
  await LogManager.shutdown();
  return { records, status };
}

test('a record has the time of its event, its call site, and its error with the causes', async () => {
  const before = Date.now();
  const { records } = await exported(configurationWith('captureCodeAttributes="true"'), function charge() {
    log.error('failed', new TypeError('outer', { cause: new Error('inner') }));
  });
  const millis = Number(BigInt(records[0]!.timeUnixNano) / 1_000_000n);
  expect([millis >= before, millis <= Date.now()]).toEqual([true, true]);
  expect(records[0]!.attributes).toMatchObject({
    'code.filepath': 'log-record.test.ts',
    'code.function': 'charge',
    'exception.type': 'TypeError',
    'exception.stacktrace': expect.stringMatching(/^TypeError: outer\s+at [^]*Caused by: Error: inner/) as unknown,
  });
});

test.each([
  ['', { orderId: '7', token: 't' }],
  ['contextDataAttributesExcluded="token"', { orderId: '7', user: 'ann' }],
])("with '%s', a call's fields become attributes", async (attributes, expected) => {
  const { records } = await exported(configurationWith(attributes), () =>
    ThreadContext.run({ user: 'ann' }, () => log.info({ orderId: 7, token: 't' }, 'placed')),
  );
  expect(records[0]!.attributes).toEqual(expected);
});

test('what a Rewrite has masked is in no part of the record', async () => {
  const rewrite = '<Rewrite name="masked"><AppenderRef ref="otel"/><RedactionRewritePolicy keys="password"/></Rewrite>';
  const xml = configurationWith(CASES.everything!.attributes)
    .replace('ref="otel"', 'ref="masked"')
    .replace('</Appenders>', `${rewrite}$&`);
  const { records } = await exported(xml, () => {
    log.info({ password: 'hunter2' }, 'login {}', { password: 'hunter2' });
    log.info({ message: 'login', password: 'hunter2' });
    log.info('login with password={}', 'hunter2');
    log.error('failed', new Error('password=hunter2'));
  });
  expect(records).toHaveLength(4);
  expect(JSON.stringify(records)).not.toContain('hunter2');
});
