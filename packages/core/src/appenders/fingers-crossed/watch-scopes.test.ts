import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { consoleConfiguration } from './fixtures/setup';

const program = (failure: string) => `
  const { getLogger, ThreadContext: { run } } = require('decaflog');
  const log = getLogger('a');
  const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
  const fail = () => { log.debug('mine'); throw new Error('boom'); };
  run({ job: 'running' }, () => { log.debug('running'); return new Promise(() => {}); });
  run({ job: 'handled' }, async () => { log.debug('handled'); throw new Error('other'); }).catch(() => {});
  setImmediate(() => { ${failure} });`;

const request = (handler: string) => `
  const http = require('node:http');
  const server = http.createServer((request) => { ${handler} }).listen(0, '127.0.0.1', () =>
    http.request({ host: '127.0.0.1', port: server.address().port, method: 'POST' }).end('body'));`;

const FAILURES = Object.entries({
  'a throw from run itself': 'run({ job: 1 }, fail)',
  'a throw in a timer': 'run({ job: 1 }, () => void setTimeout(fail, 1))',
  'a rejection of the promise of run': 'run({ job: 1 }, () => pause().then(fail))',
  'a throw from an async function in run': 'run({ job: 1 }, async () => { await pause(); fail(); })',
  'a rejection that nothing awaits': 'run({ job: 1 }, async () => void pause().then(fail))',
  'a rejection in the caller of run': '(async () => { await run({ job: 1 }, () => pause().then(fail)); })()',
  'a throw in a listener of a request': request("request.resume().on('end', fail)"),
});

async function crash(xml: string, failure: string, flags: string[] = []) {
  const folder = scratch({ 'log4j2.xml': xml, 'app.cjs': program(failure) });
  const { stderr, ...rest } = await runNode(folder, [...flags, 'app.cjs']);
  // Node's own frames and the caller's can differ, but not the line that is quoted or the error.
  return { ...rest, report: stderr.replaceAll(folder, '').split('\n    at ')[0] };
}

test.each(FAILURES)('%s triggers its scope, and the process ends as it would otherwise', async (_, failure) => {
  const [plain, held, registered] = await Promise.all([
    crash('<Configuration><Loggers><Root level="off"/></Loggers></Configuration>', failure),
    crash(consoleConfiguration('', 'immediateFlush="false"'), failure),
    crash(consoleConfiguration('key="job"'), failure, ['--require', 'decaflog/register']),
  ]);
  expect(plain).toMatchObject({ code: 1, report: expect.stringContaining("throw new Error('boom')") });
  expect(held).toEqual({ ...plain, stdout: 'mine\n' });
  expect(registered).toEqual({ ...plain, stdout: expect.stringMatching(/^mine\nUn(caught|handled) \w+\n$/) });
});

test('an error outside any scope writes the events that were logged there', async () => {
  expect(await crash(consoleConfiguration(), 'fail()')).toMatchObject({ code: 1, stdout: 'mine\n' });
});

test('a process with a handler goes on, and so does the scope', async () => {
  const failure = `process.on('uncaughtException', () => {});
    run({}, () => { setTimeout(fail, 1); setTimeout(() => log.debug('later'), 2); });`;
  expect(await crash(consoleConfiguration(), failure)).toMatchObject({ code: 0, stdout: 'mine\nlater\n', report: '' });
});
