import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import * as api from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { getLogger } from 'decaflog';
import { useTraceContext } from 'decaflog/opentelemetry';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { logToList } from './fixtures/setup';

new NodeTracerProvider().register();
const tracer = api.trace.getTracer('test');
const log = getLogger('test');
const idsOf = (span: api.Span) => `${span.spanContext().traceId} ${span.spanContext().spanId} 01`;
const PATTERN = '%X{trace_id} %X{span_id} %X{trace_flags}|%m';

let stop: () => void;
beforeEach(() => void (stop = useTraceContext(api)));
afterEach(() => stop());

test('each event of concurrent requests has the span that was active at the call, through Async', async () => {
  const { lines } = configure(`<Configuration>
    <Appenders>
      <List name="list"><PatternLayout pattern="${PATTERN}"/></List>
      <Async name="async"><AppenderRef ref="list"/></Async>
    </Appenders>
    <Loggers><Root level="info"><AppenderRef ref="async"/></Root></Loggers>
  </Configuration>`);
  const server = createServer(async (request, response) => {
    await tracer.startActiveSpan('outer', async (outer) => {
      await sleep(request.url!.length);
      tracer.startActiveSpan('inner', (inner) => log.info(idsOf(inner)));
      log.info(idsOf(outer));
    });
    log.info('  ');
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await Promise.all(Array.from({ length: 10 }, (_, index) => fetch(url + 'x'.repeat(index))));
  server.close().closeAllConnections();
  const pairs = lines().map((line) => line.split('|'));
  expect(pairs.map(([printed]) => printed)).toEqual(pairs.map(([, expected]) => expected));
  expect(new Set(lines()).size).toBe(21);
});

test('the filter in the docs logs DEBUG for sampled traces, whatever their other flag', () => {
  const docs = fs.readFileSync(path.join(__dirname, '../../../docs/integrations.md'), 'utf8');
  const [filter] = /<ContextMapFilter[^]*?<\/ContextMapFilter>/.exec(docs)!;
  const { lines } = logToList('%m', 'info', filter);
  tracer.startActiveSpan('work', () => log.debug('inside'));
  log.debug('outside');
  for (const traceFlags of [0, 1, 2, 3]) {
    const span = { traceId: '1'.repeat(32), spanId: '1'.repeat(16), traceFlags };
    api.context.with(api.trace.setSpanContext(api.ROOT_CONTEXT, span), () => log.debug('flags {}', traceFlags));
  }
  expect(lines()).toEqual(['inside', 'flags 1', 'flags 3']);
});

test('adds nothing for an invalid span or after it is stopped', () => {
  const { lines } = logToList('%X');
  api.context.with(api.trace.setSpanContext(api.ROOT_CONTEXT, api.INVALID_SPAN_CONTEXT), () => log.info('invalid'));
  stop();
  tracer.startActiveSpan('work', () => log.info('stopped'));
  expect(lines()).toEqual(['{}', '{}']);
});

test('says what it takes', () => {
  expect(() => useTraceContext(api.trace as never)).toThrow('import * as api');
});

test('works from an ES module, with lines that are batched', async () => {
  const from = (name: string) => JSON.stringify(`file://${require.resolve(name)}`);
  const folder = scratch({
    'log4j2.xml': `<Configuration>
      <Appenders><Console name="out"><PatternLayout pattern="${PATTERN}%n"/></Console></Appenders>
      <Loggers><AsyncRoot level="info"><AppenderRef ref="out"/></AsyncRoot></Loggers>
    </Configuration>`,
    'main.mjs': `
      import * as api from ${from('@opentelemetry/api')};
      import { NodeTracerProvider } from ${from('@opentelemetry/sdk-trace-node')};
      import { getLogger } from 'decaflog';
      import { useTraceContext } from 'decaflog/opentelemetry';
      new NodeTracerProvider().register();
      useTraceContext(api);
      api.trace.getTracer('test').startActiveSpan('work', (span) => getLogger('a').info(span.spanContext().traceId));
      getLogger('a').info('outside');`,
  });
  expect((await runNode(folder, ['main.mjs'])).stdout).toMatch(/^(\w{32}) \w{16} 01\|\1\r?\n {2}\|outside/);
});
