import { until } from '@decaflog/test-support/child';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { activateContext } from './request-scope';
import type { RootScope } from './root-scope';
import { storage } from './scope';

activateContext();

/** Starts a server that answers only the path `/done`. `states` returns the state of each request's scope. */
async function serve(server: net.Server) {
  const roots: Record<string, RootScope> = {};
  server.on('request', (request: http.IncomingMessage, response: http.ServerResponse) => {
    roots[request.url!] = storage.getStore()!.root!;
    request.resume();
    if (request.url === '/done') response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const states = () => Object.values(roots).map(({ state }) => state);
  return { port: (server.address() as net.AddressInfo).port, states };
}

async function expectStates(states: () => string[], disconnect: () => void): Promise<void> {
  await until(() => states().length === 3 && states()[0] !== 'running');
  expect(states()).toEqual(['ended', 'running', 'running']);
  disconnect();
  await until(() => !states().includes('running'));
  expect(states()).toEqual(['ended', 'aborted', 'aborted']);
}

const PATHS = ['/done', '/open', '/queued'];

test('pipelined HTTP requests end with their response, or are aborted with their connection', async () => {
  const server = http.createServer();
  const { port, states } = await serve(server);
  const client = net.connect(port, '127.0.0.1').resume();
  client.write(PATHS.map((path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`).join(''));
  await expectStates(states, () => client.destroy()).finally(() => server.close());
});

test('so do HTTP/2 requests', async () => {
  const server = http2.createServer();
  const { port, states } = await serve(server);
  const client = http2.connect(`http://127.0.0.1:${port}`);
  for (const path of PATHS)
    client
      .request({ ':path': path })
      .on('error', () => {})
      .resume();
  await expectStates(states, () => client.destroy()).finally(() => server.close());
});
