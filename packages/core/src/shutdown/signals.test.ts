import { until } from '@decaflog/test-support/child';
import { serveHttp } from '@decaflog/test-support/http-server';
import { configuration, numbered, OUTPUTS, runService, startService } from './fixtures/service';

const WHOLE = `${numbered()}end\n`;

/** Sends the signal from another process, in the same event-loop turn as the logging, so that a batch is pending. */
const send = (signal: string) => `require('node:child_process').execSync('kill -s ${signal.slice(3)} ' + process.pid);`;

async function signalBusyLoop(xml: string) {
  const { child, output, done, read } = startService(xml, `log.info('one'); console.error('looping'); for (;;);`);
  await until(() => output.stderr.includes('looping'));
  child.kill('SIGTERM');
  return { ...(await done), file: read() };
}

describe.each(Object.entries(OUTPUTS))('%s output', (_, xml) => {
  test.each(['SIGTERM', 'SIGINT', 'SIGHUP'])('is complete after %s, which terminates the process', async (signal) => {
    const result = await runService(xml, `stayAlive(); logAll(); ${send(signal)}`);
    expect(result).toEqual({ code: null, signal, file: WHOLE, stdout: WHOLE, stderr: '' });
  });
});

test('a purely synchronous script is still terminated by the signal', async () => {
  expect(await runService(OUTPUTS.direct, `logAll(); ${send('SIGINT')}`)).toMatchObject({
    signal: 'SIGINT',
    file: WHOLE,
  });
});

describe('a signal that arrives during the last callback ends the process', () => {
  // The output is the same whether or not the signal is noticed, so only the exit status shows the difference.
  describe.each([
    ['that logs', `log.info('last'); ${send('SIGTERM')}`, 'first\nlast\nend\n'],
    ['that does not log', send('SIGTERM'), 'first\nend\n'],
  ])('%s', (_, stretch, file) => {
    test.each([
      ['a timer', 'later(busy)'],
      ['an immediate', 'later(() => setImmediate(busy))'],
      ['the callback of a read', `later(() => require('node:fs').readFile(__filename, busy))`],
      ['a beforeExit listener that runs once', `process.once('beforeExit', busy)`],
      ['work that such a listener starts', `process.once('beforeExit', () => later(busy))`],
    ])('in %s', async (_, start) => {
      const script = `
        const later = (work) => setTimeout(work, 20);
        const busy = () => { ${stretch} };
        log.info('first');
        ${start};`;
      expect(await runService(OUTPUTS.buffered, script)).toMatchObject({ signal: 'SIGTERM', file });
    });
  });

  test("and checking for one does not call the application's beforeExit listener twice", async () => {
    const script = `log.info('first'); process.on('beforeExit', () => console.error('once'));`;
    expect(await runService(OUTPUTS.buffered, script)).toMatchObject({ code: 0, stderr: 'once\n' });
  });
});

test('a process that signals itself terminates during that call', async () => {
  const result = await runService(OUTPUTS.Async, `logAll(); process.kill(process.pid); log.info('survived');`);
  expect(result).toMatchObject({ signal: 'SIGTERM', file: WHOLE });
});

describe("the application's handler", () => {
  const handler = `() => { log.info('handled'); setTimeout(() => { log.info('later'); process.exit(7); }, 20); }`;

  test.each([
    ['added before ours', `process.on('SIGTERM', ${handler});`, ''],
    ['added after ours', '', `process.on('SIGTERM', ${handler});`],
    ['added with once', `process.once('SIGTERM', ${handler});`, ''],
    ['prepended with once', '', `process.prependOnceListener('SIGTERM', ${handler});`],
  ])('%s decides how the process ends', async (_, before, after) => {
    const result = await runService(OUTPUTS.Async, `stayAlive(); logAll(); ${after} ${send('SIGTERM')}`, before);
    expect(result).toMatchObject({ code: 7, signal: null, file: `${numbered()}handled\nlater\nend\n` });
  });

  test.each([
    ['raises it again', `process.kill(process.pid, 'SIGTERM');`],
    ['leaves the second to the default action', `stayAlive(); ${send('SIGTERM')}`],
  ])('that runs once and %s', async (_, then) => {
    const script = `
      const timer = stayAlive();
      process.once('SIGTERM', () => setTimeout(() => { clearInterval(timer); logAll(); ${then} }, 10));
      ${send('SIGTERM')}`;
    expect(await runService(OUTPUTS.Async, script)).toMatchObject({ signal: 'SIGTERM', file: WHOLE });
  });

  test('from signal-exit, which acts only when it is alone, runs and ends the process', async () => {
    const script = `
      require(${JSON.stringify(require.resolve('signal-exit'))}).onExit((_, signal) => log.info(signal));
      stayAlive(); logAll(); ${send('SIGTERM')}`;
    const result = await runService(OUTPUTS.Async, script);
    expect(result).toMatchObject({ signal: 'SIGTERM', file: `${numbered()}SIGTERM\nend\n` });
  });
});

test('an event emitted with the name of a signal is not treated as one', async () => {
  expect(await runService(OUTPUTS.Async, `process.emit('SIGINT'); logAll();`)).toMatchObject({ code: 0, file: WHOLE });
});

test('with nothing to write at the end, a busy loop can be killed', async () => {
  const result = await signalBusyLoop(OUTPUTS.direct.replaceAll('footer="end%n"', ''));
  expect(result).toMatchObject({ signal: 'SIGTERM', file: 'one\n' });
});

describe('with only direct output, nothing listens and nothing is wrapped', () => {
  const before = 'const { kill } = process;';
  const look = `console.error(['SIGTERM', 'SIGINT', 'SIGHUP'].map((name) => process.listenerCount(name)).join())`;

  test('during and after a gzip rollover', async () => {
    const xml = configuration(
      `<RollingFile name="file" fileName="out.log" filePattern="out-%i.log.gz">
        <SizeBasedTriggeringPolicy size="100KB"/>
      </RollingFile>`,
      '<AppenderRef ref="file"/>',
    );
    const script = `
      log.info('x'.repeat(200_000));
      log.info('last');
      ${look};
      require('decaflog').LogManager.flush().then(() => {
        ${look};
        console.error(process.kill === kill, require('node:fs').existsSync('out-1.log.gz'));
        ${send('SIGTERM')}
        for (;;);
      });`;
    const result = await runService(xml, script, before);
    expect(result).toMatchObject({ signal: 'SIGTERM', file: 'last\n', stderr: '0,0,0\n0,0,0\ntrue true\n' });
  });

  test('once a configuration from a URL has arrived', async () => {
    const origin = await serveHttp((_, response) => response.end(OUTPUTS.direct.replaceAll('footer="end%n"', '')));
    const remote = `
      process.env.DECAFLOG_OPTS = '-Dlog4j2.Configuration.allowedProtocols=http';
      process.env.LOG4J_CONFIGURATION_FILE = '${origin}/log4j2.xml';`;
    const script = `
      log.info('held');
      ${look};
      require('decaflog').LogManager.flush().then(async () => {
        for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
        ${look};
      });`;
    expect(await runService('', script, remote)).toMatchObject({ code: 0, file: 'held\n', stderr: '1,1,1\n0,0,0\n' });
  });
});

describe('shutdownHook="disable"', () => {
  const xml = OUTPUTS.Async.replace('<Configuration', '<Configuration shutdownHook="disable"');

  test('leaves signals alone', async () => {
    expect(await signalBusyLoop(xml)).toMatchObject({ signal: 'SIGTERM', file: '' });
  });

  test('still writes everything at exit', async () => {
    expect(await runService(xml, 'logAll(); process.exit();')).toMatchObject({ code: 0, file: WHOLE });
  });
});

test('copies of the package share one set of listeners', async () => {
  const script = `
    const count = () => ['exit', 'beforeExit', 'SIGTERM'].map((name) => process.listenerCount(name)).join();
    log.info('0');
    const before = count();
    for (let copy = 1; copy < 12; copy++) {
      for (const id of Object.keys(require.cache)) delete require.cache[id];
      require('decaflog').getLogger('copy').info('{}', copy);
    }
    if (count() !== before) console.error('listeners were added');
    stayAlive(); ${send('SIGTERM')}`;
  const result = await runService(OUTPUTS.Async.replaceAll('footer="end%n"', ''), script);
  expect(result).toMatchObject({ signal: 'SIGTERM', stderr: '', file: numbered(12) });
});
