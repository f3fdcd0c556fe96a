import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { configuration, LINES, numbered, OUTPUTS, runService, startService } from './fixtures/service';

const WHOLE = `${numbered()}end\n`;
const SIGNAL_EXIT = `require(${JSON.stringify(require.resolve('signal-exit'))})`;

describe.each(Object.entries(OUTPUTS))('%s output', (_, xml) => {
  test.each([
    ['a normal end', 'logAll();', 0],
    ['process.exit', 'stayAlive(); logAll(); process.exit(3);', 3],
    ['an uncaught error', 'stayAlive(); setTimeout(() => { logAll(); throw new Error("boom"); });', 1],
    ['an unhandled rejection', 'stayAlive(); logAll(); Promise.reject(new Error("boom"));', 1],
    ['logging in an exit listener', 'process.on("exit", logAll); process.exitCode = 4;', 4],
  ])('is complete after %s', async (_, script, code) => {
    const result = await runService(xml, script);
    expect(result).toMatchObject({ code, signal: null, file: WHOLE, stdout: WHOLE });
    expect(result.stderr).toMatch(code === 1 ? /Error: boom/ : /^$/);
  });
});

describe.each([
  ['a normal end', '', 0],
  ['process.exit', 'process.exit(2);', 2],
  ['an uncaught error', 'throw new Error("boom");', 1],
])('at %s', (_, finalStep, code) => {
  test("the footer follows the lines of all the application's exit listeners", async () => {
    const script = `
      process.once('exit', () => log.info('after'));
      process.prependListener('exit', () => log.info('prepended'));
      ${SIGNAL_EXIT}.onExit(() => log.info('signal-exit'));
      log.info('running');
      ${finalStep}`;
    const result = await runService(OUTPUTS.Async, script, `process.on('exit', () => log.info('before'));`);
    expect(result).toMatchObject({ code, file: 'running\nprepended\nbefore\nafter\nsignal-exit\nend\n' });
  });
});

test('an exit listener may itself call process.exit', async () => {
  const result = await runService(OUTPUTS.Async, '', `process.on('exit', () => { logAll(); process.exit(9); });`);
  expect(result).toMatchObject({ code: 9, file: WHOLE });
});

test('a batch is written if logging begins in an exit listener', async () => {
  const folder = scratch({
    'log4j2.xml': OUTPUTS.Async.replaceAll('footer="end%n"', ''),
    'main.js': `process.on('exit', () => require('decaflog').getLogger('late').info('first and last'));`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stdout: 'first and last\n' });
});

test('no line is lost if the handler of an uncaught error throws too', async () => {
  const script = `
    process.on('uncaughtException', (error) => { log.info('handler'); throw error; });
    log.info('running');
    throw new Error('boom');`;
  expect(await runService(OUTPUTS.Async, script)).toMatchObject({ code: 7, file: 'running\nhandler\n' });
});

test('a line logged in beforeExit does not revive the process', async () => {
  const result = await runService(OUTPUTS.Async, `process.on('beforeExit', () => log.info('bye'));`);
  expect(result).toMatchObject({ code: 0, file: 'bye\nend\n' });
});

test('shutdown() before the end writes the footer once, and leaves stdout open', async () => {
  const script = `logAll(); require('decaflog').LogManager.shutdown().then(() => console.log('open'));`;
  expect(await runService(OUTPUTS.buffered, script)).toMatchObject({ code: 0, file: WHOLE, stdout: `${WHOLE}open\n` });
});

test('a batch is written at the end of its turn, while the loop has nothing else to do', async () => {
  const script = `log.info('one'); setTimeout(() => process.kill(process.pid, 'SIGKILL'), 100);`;
  expect(await runService(OUTPUTS.Async, script)).toMatchObject({ signal: 'SIGKILL', file: 'one\n', stdout: 'one\n' });
});

test('with immediateFlush, SIGKILL loses nothing', async () => {
  const result = await runService(OUTPUTS.direct, `logAll(); process.kill(process.pid, 'SIGKILL');`);
  expect(result).toMatchObject({ signal: 'SIGKILL', file: numbered(), stdout: numbered() });
});

test.each([
  ['ends', '', ''],
  ['exits', 'process.exit(0);', ''],
  ['is terminated while busy', 'for (;;);', 'worker.terminate()'],
  ["is cut off by the main thread's exit", 'for (;;);', 'process.exit(0)'],
])('a worker thread that %s loses nothing', async (_, workerEnd, onMessage) => {
  const script = `
    const { Worker, isMainThread, parentPort } = require('node:worker_threads');
    if (isMainThread) {
      const worker = new Worker(__filename).on('message', () => { ${onMessage} });
    } else {
      logAll();
      parentPort.postMessage('logged');
      ${workerEnd}
    }`;
  const result = await runService(OUTPUTS.Async.replaceAll('footer="end%n"', ''), script);
  expect(result).toMatchObject({ code: 0, stderr: '', file: numbered(), stdout: numbered() });
});

describe('an appender that needs time', () => {
  const xml = configuration('<Slow name="slow"/>', '<AppenderRef ref="slow"/>');
  const slowPlugin = `
    const { definePlugin, registerPlugin } = require('decaflog');
    const create = () => ({
      pending: 0,
      append() { this.pending++; },
      async flush() {
        await new Promise((resolve) => setTimeout(resolve, 20).unref());
        if (this.pending > 0) console.log('delivered', this.pending);
        this.pending = 0;
      },
    });
    registerPlugin(definePlugin({ kind: 'appender', name: 'Slow', create }));`;

  test('is waited for at a normal end', async () => {
    const result = await startService(xml, 'logAll();', slowPlugin).done;
    expect(result).toMatchObject({ code: 0, stdout: `delivered ${LINES}\n` });
  });

  test('is waited for at a signal, which still ends the process', async () => {
    const script = `stayAlive(); logAll(); require('node:child_process').execSync('kill ' + process.pid);`;
    const result = await startService(xml, script, slowPlugin).done;
    expect(result).toMatchObject({ signal: 'SIGTERM', stdout: `delivered ${LINES}\n` });
  });

  test('cannot keep alive an application that logs at each beforeExit', async () => {
    const result = await startService(xml, `process.on('beforeExit', () => log.info('again'));`, slowPlugin).done;
    expect(result.code).toBe(0);
  });
});
