import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { install } from '@decaflog/test-support/install';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { logs } from '@opentelemetry/api-logs';
import { getLogger, LogManager } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { configuration, withFailover } from '../../appenders/network/fixtures/peers';
import { collector } from './fixtures/collector';
import { createSdk } from './fixtures/sdk';

const log = getLogger('test');
const otel = (attributes = ''): string => `<OpenTelemetry name="net" ${attributes}/>`;

describe('before the SDK is started', () => {
  test('events are kept, also across a reload, and passed on without waiting for another event', async () => {
    configure(configuration(otel()));
    log.info('one');
    const { status } = configure(configuration(otel()));
    log.info('two');
    const bodies: unknown[] = [];
    logs.setGlobalLoggerProvider({ getLogger: () => ({ emit: ({ body }) => bodies.push(body), enabled: () => true }) });
    await until(() => bodies.length);
    await LogManager.shutdown();
    expect([bodies, status]).toEqual([['one', 'two'], []]);
  });

  test('the events beyond the limit are counted', async () => {
    const { start, bodies } = createSdk();
    const { status } = configure(configuration(otel('numLogsCapturedBeforeOtelInstall="2"')));
    for (const text of 'abcde') log.info(text);
    start();
    log.info('f');
    await LogManager.flush();
    expect(bodies()).toEqual(['a', 'b', 'f']);
    expect(status.join()).toMatch(/numLogsCapturedBeforeOtelInstall is 2.*works again; 3 events were lost/);
  });

  test('shutdown counts the events that never got one', async () => {
    const { status } = configure(configuration(otel()));
    for (const text of 'abc') log.info(text);
    await LogManager.shutdown();
    expect(status).toEqual([expect.stringMatching(/no OpenTelemetry SDK .* was started; 3 events were lost/)]);
  });

  test('a Failover gets them instead', async () => {
    const { lines, status } = configure(withFailover(otel('numLogsCapturedBeforeOtelInstall="2"')));
    for (const text of 'abc') log.info(text);
    await LogManager.shutdown();
    expect(lines().map((line) => line.trim())).toEqual(['c', 'a', 'b']);
    expect(status.join()).not.toContain('lost');
  });
});

test('events after the SDK has been shut down are counted', async () => {
  const { start, provider, bodies } = createSdk();
  start();
  const { status } = configure(configuration(otel()));
  log.info('sent');
  await provider.shutdown();
  log.info('late');
  await LogManager.shutdown();
  expect(bodies()).toEqual(['sent']);
  expect(status.join()).toMatch(/SDK has been shut down.*1 event was lost/);
});

test('shutdown waits for an export no longer than shutdownTimeout', async () => {
  const { start, exporter } = createSdk();
  const held: (() => void)[] = [];
  exporter.export = (_, done) => void held.push(() => done({ code: 0 }));
  start();
  const { status } = configure(configuration(otel(), { timeout: 50 }));
  log.info('stuck');
  await LogManager.shutdown();
  expect(status).toEqual([expect.stringContaining('did not flush within shutdownTimeout')]);
  held[0]!();
});

describe('in a process of its own', () => {
  const from = (name: string): string => `require(${JSON.stringify(require.resolve(name))})`;

  function run(url: string, body: string, logsApi = '@opentelemetry/api-logs') {
    const folder = scratch({
      'log4j2.xml': fs.readFileSync(path.join(ROOT, 'configs/opentelemetry.xml')),
      'app.js': `const log = require('decaflog').getLogger('app');
        const sdk = ${from('@opentelemetry/sdk-logs')};
        const exporter = new (${from('@opentelemetry/exporter-logs-otlp-http')}.OTLPLogExporter)({ url: '${url}' });
        const start = (processor = new sdk.BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 600000 })) =>
          ${from(logsApi)}.logs.setGlobalLoggerProvider(new sdk.LoggerProvider({ processors: [processor] }));
        ${body}`,
    });
    return runNode(folder, ['app.js']);
  }

  test.each([
    ['it runs out of work', '', '@opentelemetry/api-logs'],
    ['it runs out of work, with the logs API of version 1.10', '', 'opentelemetry-api-1.10'],
    [
      'it gets a signal',
      `setInterval(() => {}, 1000); process.kill(process.pid, 'SIGTERM');`,
      '@opentelemetry/api-logs',
    ],
  ])('configs/opentelemetry.xml flushes the SDK when %s', async (_, ending, logsApi) => {
    const { url, bodies } = await collector();
    const { stderr } = await run(url, `log.info('early'); start(); log.info('later'); ${ending}`, logsApi);
    expect([bodies(), stderr]).toEqual([['early', 'later'], '']);
  });

  test('process.exit reports that the last events may be lost', async () => {
    const { stderr } = await run((await collector()).url, `start(); log.info('last'); process.exit();`);
    expect(stderr).toMatch(
      /^decaflog ERROR .* before the OpenTelemetry SDK was flushed; its last events may be lost\n$/,
    );
  });

  test.each([
    'new sdk.SimpleLogRecordProcessor({ exporter })',
    'new sdk.BatchLogRecordProcessor({ exporter, scheduledDelayMillis: 1 })',
  ])("the SDK's diagnostics are not sent through %s", async (processor) => {
    const { url, bodies } = await collector(400);
    const { stdout, stderr } = await run(
      url,
      `const { diag, DiagLogLevel } = ${from('@opentelemetry/api')};
      const { error, warn, info, debug } = require('decaflog').getLogger('otel');
      start(${processor});
      diag.setLogger({ error, warn, info, debug, verbose: debug }, DiagLogLevel.INFO);
      log.info('refused');
      setTimeout(() => {}, 200);`,
    );
    expect(bodies()).toEqual(['refused']);
    expect(stdout).toMatch(/ERROR otel - /);
    expect(stderr).toContain('does not send what the OpenTelemetry SDK itself logs');
  });

  test('without @opentelemetry/api it says what to install', async () => {
    const folder = scratch({ 'log4j2.xml': configuration(otel()) });
    install(folder);
    const { stderr } = await runNode(folder, ['-e', `require('decaflog').getLogger('app')`], {
      env: { NODE_PATH: '' },
    });
    expect(stderr).toContain('run "npm install @opentelemetry/api"');
  });
});
