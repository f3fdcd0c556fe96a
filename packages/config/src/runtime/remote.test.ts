import { runNode, startNode, until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const xml = (tag: string, more = '') => `<Configuration monitorInterval="1">${more}
  <Appenders><Console name="out"><PatternLayout pattern="${tag} %m%X{id} %L%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

const served = { body: '', status: 200, version: 1, revalidations: 0, requests: 0 };
const server = createServer((request, response) => {
  const modified = new Date(served.version * 1000).toUTCString();
  served.requests++;
  if (request.headers['if-modified-since'] === modified) response.writeHead(304, String(++served.revalidations)).end();
  else response.writeHead(served.status, { 'Last-Modified': modified }).end(served.body);
});
beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
beforeEach(() => Object.assign(served, { body: xml('one'), status: 200, revalidations: 0, requests: 0 }));
afterAll(() => new Promise((resolve) => server.close(resolve)));

const options = (protocols = 'http') => ({
  env: {
    LOG4J_CONFIGURATION_FILE: `http://127.0.0.1:${(server.address() as AddressInfo).port}/log4j2.xml?token=secret`,
    DECAFLOG_OPTS: `-Dlog4j2.Configuration.allowedProtocols=${protocols}`,
  },
});
const app = (code: string) =>
  scratch({
    'app.js': `const { getLogger, ThreadContext } = require('decaflog'); const log = getLogger('a');\n${code}`,
  });

test('events from before the configuration arrives are replayed with their own context and call site', async () => {
  const folder = app(`log.debug('dropped');\nThreadContext.run({ id: 7 }, () => log.info('early {} ', 1));`);
  expect(await runNode(folder, ['app.js'], options())).toMatchObject({ stdout: 'one early 1 7 3\n', stderr: '' });
});

test('only so many are held, and the rest is counted', async () => {
  const { stdout, stderr } = await runNode(
    app(`for (let n = 0; n < 10005; n++) log.info('m');`),
    ['app.js'],
    options(),
  );
  expect(stdout).toBe('one m 2\n'.repeat(10000));
  expect(stderr).toMatch(/^decaflog ERROR 5 events were dropped/);
});

test('it is polled with If-Modified-Since, and a new version takes over', async () => {
  const { child, output, done } = startNode(app(`setInterval(() => log.info('m'), 20);`), ['app.js'], options());
  await until(() => served.revalidations > 0);
  Object.assign(served, { body: xml('two'), version: served.version + 1 });
  await until(() => output.stdout.includes('two m'));
  child.kill();
  expect(await done).toMatchObject({ stdout: expect.stringMatching(/^(one m 2\n)+(two m 2\n)+$/), stderr: '' });
});

test('plain http needs allowedProtocols', async () => {
  const { stdout, stderr } = await runNode(app(`log.error('kept');`), ['app.js'], options('https'));
  expect([stdout, served.requests]).toEqual([expect.stringMatching(/ERROR kept\n$/), 0]);
  expect(stderr).toMatch(/allowedProtocols/);
  expect(stderr).not.toMatch(/secret/);
});

test('a server that fails at first is asked again', async () => {
  served.status = 503;
  const { child, output, done } = startNode(app(`setInterval(() => log.info('m'), 20);`), ['app.js'], options());
  await until(() => output.stderr.includes('503'));
  served.status = 200;
  await until(() => output.stdout.includes('one m'));
  child.kill();
  expect((await done).stderr.match(/503/g)).toHaveLength(1);
});

test('process.exit before it arrives keeps the errors and says so', async () => {
  const { stdout, stderr } = await runNode(
    app(`log.info('a'); log.error('b'); process.exit();`),
    ['app.js'],
    options(),
  );
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^\S+ main ERROR b\n$/),
    expect.stringMatching(/of 2 events/),
  ]);
});

test('its scripts do not run unless enableLanguages allows them', async () => {
  served.body = xml('one', `<ScriptFilter><Script language="javascript">false</Script></ScriptFilter>`);
  const { stdout, stderr } = await runNode(app(`log.info('m');`), ['app.js'], options());
  expect([stdout, stderr]).toEqual(['one m 2\n', expect.stringMatching(/enableLanguages/)]);
});
