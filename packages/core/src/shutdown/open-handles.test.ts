import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { configuration, numbered } from './fixtures/service';

test("a user's jest run needs no teardown", async () => {
  const appenders = `
    <RollingFile name="file" fileName="out.log" filePattern="out-%d.log.gz">
      <CronTriggeringPolicy schedule="0 0 0 1 1 ?"/>
    </RollingFile>
    <Routing name="routing">
      <Routes><Route><Null/></Route></Routes>
      <IdlePurgePolicy timeToLive="5"/>
    </Routing>
    <Async name="async"><AppenderRef ref="file"/><AppenderRef ref="routing"/></Async>`;
  const folder = scratch({
    'package.json': JSON.stringify({ jest: { transform: {}, cacheDirectory: '<rootDir>/cache' } }),
    'log4j2.xml': configuration(appenders, '<AppenderRef ref="async"/>', 'monitorInterval="5"'),
    'app.test.js': `
      test.each([...Array(12).keys()])('logs from a new module registry %i', (n) => {
        jest.useFakeTimers();
        jest.resetModules();
        require('decaflog').getLogger('app').info('{}', n);
        expect(process.listenerCount('exit')).toBeLessThan(3);
      });
      test('logs with real timers', () => {
        jest.useRealTimers();
        jest.resetModules();
        require('decaflog').getLogger('app').info('12');
      });`,
  });
  const { code, stdout, stderr } = await runNode(folder, [require.resolve('jest/bin/jest'), '--detectOpenHandles']);
  expect(stdout + stderr).not.toMatch(/open handle|did not exit|MaxListeners|decaflog (WARN|ERROR)|torn down/);
  expect(stderr).toContain('13 passed');
  expect(code).toBe(0);
  expect(fs.readFileSync(path.join(folder, 'out.log'), 'utf8')).toBe(numbered(13));
});

test('an archive that is made after its test file has ended does not fail the run', async () => {
  const appender = `
    <RollingFile name="file" fileName="out.log" filePattern="out-%i.log.gz">
      <CronTriggeringPolicy schedule="* * * * * ?"/>
    </RollingFile>`;
  const once = `test('logs, then waits for the archive of the file before', async () => {
    const fs = require('node:fs');
    if (!fs.existsSync('out.log')) return require('decaflog').getLogger('app').info('0');
    while (!fs.existsSync('out-1.log.gz')) await new Promise((resolve) => setTimeout(resolve, 20));
  }, 30000);`;
  const folder = scratch({
    'package.json': JSON.stringify({ jest: { transform: {}, cacheDirectory: '<rootDir>/cache' } }),
    'log4j2.xml': configuration(appender, '<AppenderRef ref="file"/>'),
    'a.test.js': once,
    'b.test.js': once,
  });
  const { code, stderr } = await runNode(folder, [require.resolve('jest/bin/jest'), '--runInBand']);
  expect(stderr).not.toMatch(/torn down|decaflog (WARN|ERROR)|JEST-01/);
  expect(code).toBe(0);
});

test('a reconnect after its test file has ended does not fail the run', async () => {
  let connections = 0;
  const server = createServer((socket) => {
    fs.writeFileSync(path.join(folder, `connection-${++connections}`), '');
    socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  const appender = `<Socket name="peer" host="127.0.0.1" port="${port}" protocol="SSL"><PatternLayout/></Socket>`;
  const once = `test('logs, then waits for the retries of the file before', async () => {
    const fs = require('node:fs');
    const first = !fs.existsSync('connection-1');
    if (first) require('decaflog').getLogger('app').info('0');
    while (!fs.existsSync(first ? 'connection-1' : 'connection-5')) await new Promise((resolve) => setTimeout(resolve, 20));
  }, 30000);`;
  const folder = scratch({
    'package.json': JSON.stringify({ jest: { transform: {}, cacheDirectory: '<rootDir>/cache' } }),
    'log4j2.xml': configuration(appender, '<AppenderRef ref="peer"/>'),
    'a.test.js': once,
    'b.test.js': once,
  });
  const { code, stderr } = await runNode(folder, [require.resolve('jest/bin/jest'), '--runInBand']);
  server.close();
  expect(stderr).not.toMatch(/torn down/);
  expect(code).toBe(0);
});
