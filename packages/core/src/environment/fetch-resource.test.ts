import { serveHttp } from '@decaflog/test-support/http-server';
import { displayUrl, fetchResource } from './fetch-resource';
import { SystemProperties } from './system-properties';

const PROTOCOLS = 'log4j2.Configuration.allowedProtocols';
const LOGIN = ['log4j2.Configuration.username', 'log4j2.Configuration.password'];

beforeEach(() => SystemProperties.set(PROTOCOLS, 'https, HTTP'));
afterEach(() => [PROTOCOLS, ...LOGIN].forEach((key) => SystemProperties.set(key, undefined)));

test('plain http must be allowed first', async () => {
  const listener = jest.fn();
  SystemProperties.set(PROTOCOLS, undefined);
  await expect(fetchResource(await serveHttp(listener))).rejects.toThrow(PROTOCOLS);
  expect(listener).not.toHaveBeenCalled();
});

test('tells a new, an unchanged, a missing and a refused resource apart', async () => {
  const lastModified = 'Wed, 06 Mar 2024 10:00:00 GMT';
  const origin = await serveHttp(({ url, headers }, response) => {
    const code = headers['if-modified-since'] === lastModified ? 304 : Number(url!.slice(1));
    response.writeHead(code, { 'Last-Modified': lastModified }).end('text');
  });
  expect(await fetchResource(`${origin}/200`)).toEqual({ status: 'ok', body: Buffer.from('text'), lastModified });
  expect(await fetchResource(`${origin}/200`, { lastModified })).toEqual({ status: 'not-modified' });
  expect(await fetchResource(`${origin}/404`)).toEqual({ status: 'not-found' });
  await expect(fetchResource(`${origin}/403`)).rejects.toThrow('403 Forbidden');
});

test('gives up on a body that stalls, is cut short or is too large', async () => {
  const origin = await serveHttp(({ url }, response) => {
    response.writeHead(200, { 'Content-Length': 1000 });
    response.write('x'.repeat(100), () => url === '/cut' && response.destroy());
  });
  await expect(fetchResource(origin, { timeoutMillis: 50 })).rejects.toThrow('no whole answer in 50 ms');
  await expect(fetchResource(`${origin}/cut`)).rejects.toThrow('aborted');
  await expect(fetchResource(origin, { maxBytes: 99 })).rejects.toThrow('larger than 99 bytes');
});

test('follows a few redirects, and keeps the password from another server', async () => {
  const seen: unknown[] = [];
  const other = await serveHttp(({ headers }, response) => response.end(String(seen.push(headers.authorization))));
  const origin = await serveHttp(({ url, headers }, response) => {
    seen.push(headers.authorization);
    response.writeHead(302, { Location: url === '/loop' ? url : other }).end();
  });
  LOGIN.forEach((key) => SystemProperties.set(key, 'a'));
  expect(await fetchResource(origin)).toMatchObject({ status: 'ok' });
  expect(seen).toEqual([`Basic ${btoa('a:a')}`, undefined]);
  await expect(fetchResource(`${origin}/loop`)).rejects.toThrow('redirects more than');
});

test('a URL is shown without its secrets', () => {
  expect(displayUrl('https://user:p@ss@localhost/a.json?token=1')).toBe('https://localhost/a.json');
});
