import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager } from 'decaflog';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import {
  certificate,
  closePeers,
  configuration,
  HOST,
  identity,
  listen,
  silentPeer,
  trusting,
} from '../../fixtures/peers';
import { collector, httpAppender } from '../fixtures/collector';
import { setProxySettings } from '../fixtures/proxy-settings';

afterEach(closePeers);
const log = getLogger('test');
const LAYOUT = '<PatternLayout pattern="%m"/>';
/** Without this, a loopback address would bypass the proxy. */
const NO_BYPASS = 'http.nonProxyHosts=';
const CREDENTIALS = `Basic ${btoa('ada:proxy-secret')}`;

/** A proxy that answers plain requests itself, and opens tunnels to `port`. `statuses` are its first answers. */
async function proxyServer(port = 0, statuses: number[] = [], secure?: https.ServerOptions) {
  const requests: (string | undefined)[][] = [];
  const answer = ({ method, url, headers }: http.IncomingMessage): number => {
    requests.push([method, url, headers.host, headers['proxy-authorization'], headers.authorization]);
    return statuses.shift() ?? 200;
  };
  const server: http.Server = secure ? https.createServer(secure) : http.createServer();
  server.on('request', (request, response) => response.writeHead(answer(request)).end());
  server.on('connect', (request, client) => {
    const status = answer(request);
    client.on('error', () => undefined).write(`HTTP/1.1 ${status} proxy-secret\r\n\r\n`);
    if (status === 200) client.pipe(net.connect(port, HOST).on('error', () => undefined)).pipe(client);
  });
  const peer = await listen(server);
  return { ...peer, requests, url: `${secure ? 'https' : 'http'}://ada:proxy-secret@${HOST}:${peer.port}` };
}

async function sendTwo(url: string, children = ''): Promise<string> {
  const { status } = configure(configuration(httpAppender(url, '', LAYOUT + children)));
  log.info('a');
  log.info('b');
  await LogManager.flush();
  return status.join();
}

test('a plain request goes to the proxy with its whole URL, and a 407 loses nothing', async () => {
  const [peer, proxy] = [await collector(), await proxyServer(0, [407])];
  setProxySettings([`HTTP_PROXY=${proxy.url}`, NO_BYPASS]);
  const status = await sendTwo(`${peer.url.replace('//', '//u:p@')}/in?a=1#b`);
  const request = ['POST', `${peer.url}/in?a=1`, `${HOST}:${peer.port}`, CREDENTIALS, `Basic ${btoa('u:p')}`];
  expect([proxy.requests, peer.requests]).toEqual([[request, request, request], []]);
  expect(status).toMatch(/407 Proxy Authentication Required/);
  expect(status).not.toContain('secret');
});

test('a loopback address bypasses the proxy by default', async () => {
  const [peer, proxy] = [await collector(), await proxyServer()];
  setProxySettings([`HTTP_PROXY=${proxy.url}`]);
  await sendTwo(peer.url);
  expect([proxy.requests, peer.bodies()]).toEqual([[], ['a', 'b']]);
});

test("https uses one tunnel, a refusal loses nothing, and neither side sees the other's credentials", async () => {
  const peer = await collector(undefined, identity());
  const proxy = await proxyServer(peer.port, [403]);
  const properties = [`Host=${HOST}`, `Port=${proxy.port}`, 'User=ada', 'Password=proxy-secret'];
  setProxySettings([...properties.map((each) => `https.proxy${each}`), NO_BYPASS]);
  const status = await sendTwo(peer.url, `${trusting()}<Property name="Authorization" value="key"/>`);
  const request = ['CONNECT', `${HOST}:${peer.port}`, `${HOST}:${peer.port}`, CREDENTIALS, undefined];
  expect([proxy.requests, peer.bodies()]).toEqual([
    [request, request],
    ['a', 'b'],
  ]);
  expect(peer.requests[0]!.headers).not.toHaveProperty('proxy-authorization');
  expect(status).toContain(`the proxy ${HOST}:${proxy.port} answered 403 Forbidden`);
  expect(status).not.toContain('secret');
});

test.each(['other-host', 'self-signed'])('the certificate %s is refused in a tunnel too', async (name) => {
  const peer = await collector(undefined, identity(name));
  setProxySettings([`HTTPS_PROXY=${(await proxyServer(peer.port)).url}`, NO_BYPASS]);
  const { status } = configure(configuration(httpAppender(peer.url, '', LAYOUT + trusting()), { timeout: 1 }));
  log.info('private');
  await until(() => status.length);
  expect([status[0], peer.requests]).toEqual([expect.stringMatching(/certificate/), []]);
});

describe('a process ends by itself', () => {
  const run = (url: string, proxy: string, timeout: number) => {
    setProxySettings([`HTTPS_PROXY=${proxy}`, NO_BYPASS]);
    const folder = scratch({ 'log4j2.xml': configuration(httpAppender(url), { timeout }) });
    const env = { NODE_EXTRA_CA_CERTS: certificate('ca.pem') };
    return runNode(folder, ['-e', `require('decaflog').getLogger('a').info('x')`], { env });
  };

  test('after it has delivered through a proxy that uses TLS', async () => {
    const peer = await collector(undefined, identity());
    const proxy = await proxyServer(peer.port, [], identity());
    expect(await run(peer.url, proxy.url, 60_000)).toMatchObject({ code: 0, stderr: '' });
    expect([proxy.requests.length, peer.bodies()]).toEqual([1, ['x']]);
  });

  test('if the proxy never answers', async () => {
    const { port } = await silentPeer();
    const { stderr } = await run(`https://${HOST}:${port}`, `${HOST}:${port}`, 100);
    expect(stderr).toContain('1 event was not delivered');
  });
});
