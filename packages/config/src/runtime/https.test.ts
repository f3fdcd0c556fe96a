import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const certificate = (name: string): string =>
  path.join(ROOT, 'packages/core/src/appenders/network/fixtures/certificates', name);
const origin = (): string => `https://127.0.0.1:${(server.address() as AddressInfo).port}`;

const xml = (): string => `<Configuration>
  <MutableThreadContextMapFilter configLocation="${origin()}/users.json" pollInterval="1" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
  <Appenders><Console name="out"><PatternLayout pattern="%p %m%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

const pem = fs.readFileSync(certificate('server.pem'));
const server = createServer({ key: pem, cert: pem }, ({ url }, response) =>
  response.end(url === '/users.json' ? '{"configs":{"loginId":["ada"]}}' : xml()),
);
beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));

/** Logs once, then waits until the filter has its values or a status message comes. */
const APP = `const { getLogger, StatusLogger, ThreadContext } = require('decaflog');
  StatusLogger.getLogger().registerListener({ log: ({ message }) => (console.error(message), clearInterval(timer)) });
  const log = getLogger('a');
  log.info('start');
  const timer = setInterval(() => ThreadContext.run({ loginId: 'ada' }, () => {
    if (!log.isDebugEnabled() || ThreadContext.run({ loginId: 'bob' }, () => log.isDebugEnabled())) return;
    log.debug('for ada');
    clearInterval(timer);
  }), 10);`;

const run = (env: Record<string, string>) =>
  runNode(scratch({ 'app.js': APP, 'log4j2.xml': xml() }), ['app.js'], { env });

test('the configuration and the mutable filter are read over HTTPS with no setting', async () => {
  const env = { LOG4J_CONFIGURATION_FILE: `${origin()}/log4j2.xml`, NODE_EXTRA_CA_CERTS: certificate('ca.pem') };
  expect(await run(env)).toMatchObject({ stdout: 'INFO start\nDEBUG for ada\n', stderr: '' });
});

test('the filter takes nothing from a server that is not trusted', async () => {
  expect(await run({})).toMatchObject({
    stdout: 'INFO start\n',
    stderr: expect.stringMatching(/users\.json.*certificate/),
  });
});

test('nor is a configuration taken from one', async () => {
  expect(await run({ LOG4J_CONFIGURATION_FILE: `${origin()}/log4j2.xml` })).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/log4j2\.xml cannot be fetched: .*certificate/),
  });
});
