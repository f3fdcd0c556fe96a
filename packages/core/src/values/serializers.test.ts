import { configure } from '@decaflog/test-support/configure';
import { serveHttp } from '@decaflog/test-support/http-server';
import { getLogger } from 'decaflog';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import type { AddressInfo } from 'node:net';
import { PassThrough } from 'node:stream';
import { withLayout } from '../layouts/fixtures/layout-setup';
import { jsonOf } from '../messages/json-writer';
import { registerSerializer } from './serializers';
import { toText } from './to-text';

const SECRET_URL = 'https://ann:s3cret@example.com/orders?token=s3cret#s3cret';
const HEADERS = { authorization: 's3cret', 'x-unusual': 's3cret', accept: 'text/plain' };

function formData() {
  const form = new FormData();
  form.append('tag', 'a');
  form.append('tag', 'b');
  form.append('password', 's3cret');
  form.append('file', new Blob(['s3cret']), 'a.txt');
  return form;
}

const PLATFORM: [string, () => unknown, unknown][] = [
  ['a Buffer', () => Buffer.from('s3cret'), '[Buffer of 6 bytes]'],
  ['an ArrayBuffer', () => new ArrayBuffer(1), '[ArrayBuffer of 1 byte]'],
  ['a DataView', () => new DataView(new ArrayBuffer(8)), '[DataView of 8 bytes]'],
  ['a short typed array', () => Float32Array.of(1, 2), [1, 2]],
  ['a long typed array', () => new Uint8Array(1e8), '[Uint8Array of 100000000 items]'],
  ['a Blob', () => new Blob(['s3cret']), '[Blob of 6 bytes]'],
  ['a URL', () => new URL(SECRET_URL), 'https://example.com/orders?***'],
  ['a URL of a database', () => new URL('postgres://ann:s3@cret@db:5432/shop'), 'postgres://db:5432/shop'],
  ['a data URL', () => new URL('data:text/plain,s3cret'), 'data:text/plain'],
  ['URLSearchParams', () => new URLSearchParams('page=2&api_key=s3cret'), { page: '2', api_key: '***' }],
  ['Headers', () => new Headers(HEADERS), { accept: 'text/plain', authorization: '***', 'x-unusual': '***' }],
  ['FormData', formData, { tag: ['a', 'b'], password: '***', file: '[File a.txt of 6 bytes]' }],
  [
    'a Request',
    () => new Request('https://example.com/orders?token=s3cret', { method: 'POST', headers: HEADERS, body: 's3cret' }),
    { method: 'POST', url: 'https://example.com/orders' },
  ],
  ['a Response', () => new Response('s3cret', { status: 201, headers: HEADERS }), { status: 201 }],
  ['a stream', () => new PassThrough().end('s3cret'), '[PassThrough]'],
  ['an agent', () => new http.Agent({ passphrase: 's3cret' } as object), '[Agent]'],
  [
    'a response of axios',
    () => ({ data: 's3cret', status: 200, statusText: 'OK', headers: {}, config: { url: SECRET_URL }, request: {} }),
    { statusCode: 200, url: 'https://example.com/orders' },
  ],
];

test.each(PLATFORM)('%s', (_, make, expected) => {
  expect(JSON.parse(jsonOf(make()))).toEqual(expected);
  if (typeof expected === 'string')
    expect([toText(make()), toText({ a: make() })]).toEqual([expected, `{ a: ${expected} }`]);
});

/** The objects of both ends of a real exchange, while its connection is open. */
async function exchange() {
  let atServer: any;
  const origin = await serveHttp((request, response) => {
    atServer = { request, response, socket: request.socket, server: (request.socket as any).server };
    response.setHeader('set-cookie', 's3cret').write('s3cret');
  });
  const clientRequest = http
    .get(`${origin}/orders?token=s3cret`, { headers: HEADERS, agent: false })
    .on('error', () => {});
  const [clientResponse] = await once(clientRequest, 'response');
  clientResponse.on('error', () => {});
  return { ...atServer, clientRequest, clientResponse };
}

test("Node's requests, responses, sockets and servers", async () => {
  const port = expect.any(Number);
  expect(JSON.parse(jsonOf(await exchange()))).toEqual({
    request: { method: 'GET', url: '/orders', host: expect.any(String), remoteAddress: '127.0.0.1', remotePort: port },
    response: { statusCode: 200 },
    socket: { remoteAddress: '127.0.0.1', remotePort: port, localPort: port },
    server: { address: '127.0.0.1', family: 'IPv4', port },
    clientRequest: { method: 'GET', url: 'http://127.0.0.1/orders' },
    clientResponse: { statusCode: 200 },
  });
});

test('those of HTTP/2', async () => {
  const server = http2.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const session = http2.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const stream = session.request({ ':path': '/orders?token=s3cret', ...HEADERS });
  const [request, response] = await once(server, 'request');
  const json = jsonOf({ request, response, session, stream });
  session.destroy();
  server.close();
  expect(JSON.parse(json)).toMatchObject({
    request: { method: 'GET', url: '/orders' },
    response: { statusCode: 200 },
    session: '[ClientHttp2Session]',
    stream: '[ClientHttp2Stream]',
  });
});

test.each([
  '<PatternLayout pattern="%m %X"/>',
  '<PrettyLayout/>',
  '<JsonTemplateLayout/>',
  '<JsonLayout properties="true" objectMessageAsJsonObject="true"/>',
  '<XmlLayout properties="true"/>',
  '<YamlLayout properties="true"/>',
  '<EcsLayout/>',
  '<GelfLayout/>',
  '<Rfc5424Layout/>',
  '<CsvLogEventLayout/>',
  '<HtmlLayout/>',
])('%s shows no credential, wherever the value stands', async (layout) => {
  const { log, take } = withLayout(layout);
  class Holder {
    self = this;
    constructor(readonly held: unknown) {}
  }
  for (const value of [...Object.values(await exchange()), ...PLATFORM.map(([, make]) => make())] as any[]) {
    log.info(value);
    log.info(value, 'first');
    log.info('last', value);
    log.info('{} {}', value, new Map([[value, new Holder(value)]]));
    log.info('%s %o %j %d', value, [value], { value }, value);
    log.info({ value });
    log.info('field', { value, deep: { in: new Set([new Holder(value)]) } });
    const records = take();
    expect(records.join()).not.toMatch(/s3cret|73 33 63|115,\s*51,\s*99/);
    expect(Math.max(...records.map((record) => record.length))).toBeLessThan(1500);
  }
});

test('a request in the place of fields is the field req', async () => {
  const { log, take } = withLayout('<JsonTemplateLayout/>');
  const { request, response } = await exchange();
  log.child(request).info(response, 'done');
  expect(JSON.parse(take()[0]!)).toMatchObject({ message: 'done', req: { url: '/orders' }, res: { statusCode: 200 } });
});

describe('registerSerializer', () => {
  class User {
    readonly #token = 's3cret';
    id = 7;
    hash = 's3cret';
    get token() {
      return this.#token;
    }
  }
  class Admin extends User {}
  class ApiError extends Error {
    readonly #token = 's3cret';
    response = { status: 502 };
    get token() {
      return this.#token;
    }
  }

  const removers: (() => void)[] = [];
  const register: typeof registerSerializer = (type, serialize) => {
    removers.push(registerSerializer(type, serialize));
    return removers.at(-1)!;
  };
  afterEach(() => removers.splice(0).forEach((remove) => remove()));

  test('applies at any depth and to subclasses, the nearest first, until it is removed', () => {
    register(User, ({ id }) => ({ id }));
    expect([toText([new User()]), toText({ a: new Admin() }), jsonOf({ a: [new Admin()] })]).toEqual([
      '[{ id: 7 }]',
      '{ a: { id: 7 } }',
      '{"a":[{"id":7}]}',
    ]);
    const remove = register(Admin, () => 'admin');
    expect([toText(new Admin()), jsonOf(new Admin())]).toEqual(['admin', '"admin"']);
    remove();
    expect(toText(new Admin())).toBe('{ id: 7 }');
  });

  test('replaces a built-in form, or switches it off', () => {
    register(Buffer as any, (bytes: Buffer) => bytes.toString('hex'));
    register(URL, (url) => url);
    expect([toText(Buffer.of(1)), toText(new URL(SECRET_URL))]).toEqual(['01', SECRET_URL]);
  });

  test('one that throws, or gives its value again, shows nothing of it and ends', () => {
    register(Admin, (admin) => ({ admin }));
    register(User, () => {
      throw new Error('no');
    });
    expect([toText({ a: new User() }), jsonOf(new User())]).toEqual([
      '{ a: [!!! Error: no !!!] }',
      '"[!!! Error: no !!!]"',
    ]);
    expect(jsonOf(new Admin())).toBe('{"admin":"[...]"}');
    expect(toText(new Admin())).not.toContain('s3cret');
    expect(() => registerSerializer((() => 1) as any, String)).toThrow('takes a class and a function');
  });

  test('redaction sees what it gives, for values and for errors', () => {
    register(User, ({ id, token }) => ({ id, token }));
    register(ApiError, ({ response, token }) => ({ status: response.status, token }));
    const { lines } = configure(`<Configuration><Appenders>
      <List name="list"><PatternLayout pattern="%m %X %ex{1}"/></List>
      <Rewrite name="safe"><AppenderRef ref="list"/><RedactionRewritePolicy keys="token" mask="***"/></Rewrite>
    </Appenders><Loggers><Root level="info"><AppenderRef ref="safe"/></Root></Loggers></Configuration>`);
    getLogger('app').error(new User(), 'by {}', new User(), new ApiError('boom'));
    expect(lines()).toEqual(["by { id: 7, token: '***' } {id=7, token=***} Error: boom {status=502, token=***}\n"]);
  });
});
