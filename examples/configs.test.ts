import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const APP = `
  const { getLogger, MarkerManager, ThreadContext } = require('decaflog');
  const log = getLogger('com.acme.App');
  log.info('plain');
  log.error('failed');
  log.info(MarkerManager.getMarker('AUDIT'), 'audited');
  ThreadContext.run({ loginId: 'User1' }, () => log.debug('detail'));`;

test.each([
  ['development', { stdout: 'plain failed audited detail' }],
  ['container-json', { stdout: 'plain failed audited' }],
  ['rolling-file', { 'app.log': 'plain failed audited' }],
  ['audit-and-errors', { stderr: 'failed', 'app.log': 'plain failed', 'audit.log': 'audited' }],
  ['debug-chosen-users', { stdout: 'plain failed audited detail' }],
])('configs/%s.xml sends each event where its comment says', async (name, expected) => {
  const folder = scratch({
    'app.js': APP,
    'log4j2.xml': fs.readFileSync(path.join(ROOT, 'configs', `${name}.xml`)),
    'debug-users.json': '{ "configs": { "loginId": ["User1"] } }',
  });
  const { stdout, stderr } = await runNode(folder, ['app.js']);
  const logs = path.join(folder, 'logs');
  const files = fs.existsSync(logs) ? fs.readdirSync(logs) : [];
  const outputs = [
    ...Object.entries({ stdout, stderr }),
    ...files.map((file) => [file, fs.readFileSync(path.join(logs, file), 'utf8')]),
  ];
  const events = (text: string) => text.match(/\b(plain|failed|audited|detail|decaflog .*)/g)?.join(' ');
  expect(Object.fromEntries(outputs.map(([where, text]) => [where, events(text)]))).toEqual(expected);
});

async function runWith(name: string, calls: string) {
  const folder = scratch({
    'app.js': `const log = require('decaflog').getLogger('app'); ${calls}`,
    'log4j2.xml': fs.readFileSync(path.join(ROOT, 'configs', `${name}.xml`)),
    'debug-users.json': '{ "configs": { "loginId": ["User1"] } }',
  });
  return runNode(folder, ['app.js'], { env: { FORCE_COLOR: undefined } });
}

test.each(['development', 'audit-and-errors', 'debug-chosen-users', 'redact-secrets'])(
  'configs/%s.xml prints fields, and no colour in a pipe',
  async (name) => {
    const { stdout, stderr } = await runWith(name, `log.error({ orderId: 7 }, 'failed');`);
    expect(stdout + stderr).toContain('orderId=7');
    expect(stdout + stderr).not.toContain('\x1b');
  },
);

test('configs/container-json.xml writes a map message as fields, and `message` is always a string', async () => {
  const { stdout, stderr } = await runWith(
    'container-json',
    `log.info({ orderId: 7, to: { zip: 1 } }); log.info('a');`,
  );
  const [map, text] = stdout.split('\n', 2).map((line) => JSON.parse(line) as object);
  expect(map).toMatchObject({ orderId: 7, to: { zip: 1 }, message: expect.any(String) });
  expect(text).toMatchObject({ message: 'a' });
  expect(Object.keys(map!)).toEqual([...Object.keys(text!), 'orderId', 'to']);
  expect(stderr).toBe('');
});

const countsIn = (output: string, words: string[]): number[] => words.map((word) => output.split(word).length - 1);

test('configs/sample-traces.xml samples only the INFO events of traces', async () => {
  const { stdout, stderr } = await runWith(
    'sample-traces',
    `for (let trace_id = 0; trace_id < 1000; trace_id++) {
      log.info({ trace_id }, 'traced');
      log.warn({ trace_id }, 'warned');
      log.info('outside');
    }`,
  );
  const [traced, ...others] = countsIn(stdout, ['traced', 'warned', 'outside']);
  expect([Math.round(traced! / 50) * 50, ...others, stderr]).toEqual([100, 1000, 1000, '']);
});

test('configs/limit-repeats.xml limits warnings and errors, except those of the access log', async () => {
  const { stdout, stderr } = await runWith(
    'limit-repeats',
    `for (let round = 0; round < 20; round++) {
      log.info('plain');
      log.error('failed');
      require('decaflog').getLogger('http.access').warn('served');
    }`,
  );
  expect([countsIn(stdout, ['plain', 'failed', 'served']), stderr]).toEqual([[20, 6, 20], '']);
});
