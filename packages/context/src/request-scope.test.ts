import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const REQUESTS = 1000;

const app = (open: string) => `
  const http = require('node:http');
  const { getLogger, ThreadContext } = require('decaflog');
  const log = getLogger('a');
  const pause = (id) => new Promise((resolve) => setTimeout(resolve, id % 4));
  const login = async (id) => { await pause(id); ThreadContext.put('user', 'u' + id); };

  async function handle(id, request, response) {
    request.on('end', () => { log.info('end {}', id); response.end(); });
    response.on('finish', () => log.info('finish {}', id));
    await login(id);
    log.info('handler {}', id);
    request.resume();
  }
  const server = http.createServer((request, response) => {
    const id = Number(request.url.slice(1));
    log.info('start {}', id);
    ${open}
  });
  server.listen(0, '127.0.0.1', async () => {
    const agent = new http.Agent({ keepAlive: true, maxSockets: 16 });
    const post = (id) => new Promise((resolve) => {
      const options = { host: '127.0.0.1', port: server.address().port, path: '/' + id, method: 'POST', agent };
      const request = http.request(options, (response) => response.resume().on('end', resolve));
      request.write('first');
      request.once('socket', () => pause(id + 1).then(() => request.end('second')));
    });
    await Promise.all(Array.from({ length: ${REQUESTS} }, (_, id) => post(id)));
    agent.destroy();
    server.close();
  });`;

test.each([
  ['put', `ThreadContext.put('id', id); handle(id, request, response);`],
  ['run', `ThreadContext.run({ id }, () => handle(id, request, response));`],
])('1,000 interleaved keep-alive requests each log their own id, set by %s', async (_, open) => {
  const folder = scratch({
    'app.js': app(open),
    'log4j2.xml': `<Configuration>
      <Appenders><Console name="out"><PatternLayout pattern="%m %X%n"/></Console></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
    </Configuration>`,
  });
  const { stdout, stderr } = await runNode(folder, ['app.js']);
  const expected = Array.from({ length: REQUESTS }, (_, id) => [
    `start ${id} {}`,
    ...['handler', 'end', 'finish'].map((step) => `${step} ${id} {id=${id}, user=u${id}}`),
  ]);
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n').sort()).toEqual(expected.flat().sort());
});
