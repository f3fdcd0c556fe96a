import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse } from 'node:url';
import { inspect } from 'node:util';
import {
  Configurator,
  getLogger,
  LogManager,
  registerSerializer,
  StructuredDataMessage,
  ThreadContext,
} from 'decaflog';
import { FormattedMessage } from '../../messages/formatted-message';
import { formatLikeConsole } from '../../messages/format-like-console';
import { configureMain } from '../fixtures/setup';

const log = getLogger('test');

const TEMPLATE = JSON.stringify({
  message: { $resolver: 'message' },
  parameters: { $resolver: 'messageParameter' },
  context: { $resolver: 'mdc' },
  stack: { $resolver: 'ndc' },
  error: { $resolver: 'exception', field: 'stackTrace', stackTrace: { stringified: true } },
});
const LAYOUTS = [
  '<PatternLayout pattern="%m %m{JSON} %K %X %x %ex"/>',
  `<JsonTemplateLayout eventTemplate='${TEMPLATE}'/>`,
  '<JsonLayout properties="true" objectMessageAsJsonObject="true"/>',
  '<EcsLayout/>',
  '<PrettyLayout/>',
  '<CsvParameterLayout/>',
  '<Rfc5424Layout includeMDC="true" exceptionPattern="%ex"/>',
];

/** Gives a function that returns all that the layouts have written. */
function configureAllLayouts(policy: string) {
  const { lines, status } = configureMain(`
    ${LAYOUTS.map((layout, index) => `<List name="list${index}">${layout}</List>`).join('')}
    <Rewrite name="main">${LAYOUTS.map((_, index) => `<AppenderRef ref="list${index}"/>`).join('')}${policy}</Rewrite>`);
  expect(status).toEqual([]);
  return () => [...LAYOUTS.flatMap((_, index) => lines(`list${index}`)), ...status].join('\n');
}

const BY_KEYS = '<RedactionRewritePolicy keys="password authorization cookie token"/>';
const BY_FORM = '<RedactionRewritePolicy><Mask regex="s3cret"/></RedactionRewritePolicy>';

/** Each way in which a call can carry a value. */
function logEverywhere(value: any): void {
  log.info(value);
  log.info('{}', value);
  log.info('{}', () => [value]);
  log.info('%s %o %j', value, value, value);
  log.info('after the text', value, 1);
  log.info({ value }, 'a field');
  log.info({ value });
  log.printf('INFO', '%s', value);
  log.info(new StructuredDataMessage('id', 'text', 'type', { value }));
  log.child({ value }).info('a child');
  ThreadContext.run({ value }, () => log.info('the context'));
  const error = Object.assign(new Error('inner'), { value });
  log.error('an error', new Error('outer', { cause: new AggregateError([error, value]) }));
  log.error({ errors: [error] }, 'an error in a field');
}

class Private {
  readonly #text = 'password=s3cret';
  toString() {
    return this.#text;
  }
}

class Inspected {
  readonly #password = 's3cret';
  [inspect.custom]() {
    return { password: this.#password };
  }
}

class Wrapped extends Error {
  readonly #cause = Object.assign(new Error('inner'), { token: 's3cret' });
  override get cause() {
    return this.#cause;
  }
}

const HOLDERS: [string, unknown][] = [
  ['raw headers', ['Host', 'h', 'Authorization', 'Bearer s3cret', 'Cookie', 'a=s3cret']],
  ['pairs', [['Cookie', 's3cret']]],
  ['a header with a name and a value', { headers: [{ name: 'Cookie', value: 's3cret' }] }],
  ['header text', 'GET / HTTP/1.1\r\nHost: h\r\nCookie: a=1; b=s3cret\r\nAuthorization: Basic s3cret\r\n\r\n'],
  ['header text that starts with a secret', 'Cookie: a=1; b=s3cret\nAuthorization: Basic s3cret'],
  ['a Map', new Map([['Authorization', 's3cret']])],
  ["a Map's key", new Map([[{ password: 's3cret' }, 1]])],
  ['a symbol', { [Symbol('token')]: 's3cret' }],
  ["a URL's text", 'https://ada:s3cret@example.com/a?b=1&token=s3cret'],
  ['what url.parse gives', parse('https://ada:s3cret@example.com/a?token=s3cret')],
  ['a form', 'password=s3cret&user=ada'],
  ['JSON text', '{"user":"ada","password":"a \\" s3cret","token":{"id":["s3cret"]}}'],
  ['a private field that toString shows', new Private()],
  ['a private field that inspect shows', new Inspected()],
  [
    'a text from toJSON',
    new (class {
      toJSON = () => 'token=s3cret';
    })(),
  ],
  ["an error's own property", Object.assign(new Error('x'), { token: 's3cret' })],
  ["an error's message", new Error('Authorization: s3cret')],
  ['a cause behind a getter', new Wrapped('outer')],
];

describe.each([
  ['keys', BY_KEYS],
  ['a Mask', BY_FORM],
])('with %s', (_, policy) => {
  test.each(HOLDERS)('no layout prints a secret in %s', (_, value) => {
    const written = configureAllLayouts(policy);
    logEverywhere(value);
    expect(written()).toContain('[REDACTED]');
    expect(written()).not.toContain('s3cret');
  });

  test("no layout prints a secret that a user's serializer gives", () => {
    class Login {}
    class Refusal extends Error {}
    const removers = [
      registerSerializer(URL, (url) => url),
      registerSerializer(Headers, (headers) => headers),
      registerSerializer(Login, () => 'password=s3cret'),
      registerSerializer(Refusal, () => ({ token: 's3cret' })),
    ];
    const written = configureAllLayouts(policy);
    const url = new URL('https://ada:s3cret@example.com/a?token=s3cret');
    [url, new Headers({ cookie: 's3cret' }), new Login(), new Refusal('no')].forEach(logEverywhere);
    removers.forEach((remove) => remove());
    expect(written()).toContain('example.com/a?token=[REDACTED]');
    expect(written()).not.toContain('s3cret');
  });
});

test('a real request shows no secret, whole or in its parts, and none is left on an error for a plugin to find', async () => {
  const server = http.createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const headers = { Authorization: 'Bearer s3cret', Cookie: 'sid=s3cret' };
  const request: any = http.get({ host: '127.0.0.1', port, path: '/a?token=s3cret', agent: false, headers });
  const [[incoming]] = await Promise.all([
    once(server, 'request'),
    once(request, 'response').then(([r]) => r.resume()),
  ]);
  server.close();

  const written = configureAllLayouts(BY_KEYS);
  [incoming, incoming.rawHeaders, incoming.headersDistinct, incoming.url, request, request._header].forEach(
    logEverywhere,
  );
  const remove = registerSerializer(http.IncomingMessage, ({ url, rawHeaders }) => ({ url, rawHeaders }));
  logEverywhere(incoming);
  remove();
  expect(written()).toContain('Cookie: [REDACTED]');
  expect(written()).not.toContain('s3cret');

  configureMain(`<List name="events"/><Rewrite name="main"><AppenderRef ref="events"/>${BY_KEYS}</Rewrite>`);
  log.error('failed', Object.assign(new Error('500'), { request }));
  const [{ thrown }] = Configurator.getAppender('events')!.events! as any;
  expect(thrown.request).toEqual({ method: 'GET', url: 'http://127.0.0.1/a' });
});

test('a secret that only the words around it reveal is also gone from the parameters and entries', () => {
  const written = configureAllLayouts(`
    <RedactionRewritePolicy keys="password"><Mask regex="(pin[ =]&quot;?)\\w+" replacement="$1***"/></RedactionRewritePolicy>`);
  log.info('pin {} of {}', 's3cret', 'ada');
  log.info('password={}', 's3cret');
  log.info('pin', 's3cret');
  log.info({ pin: 's3cret' });
  log.info(new StructuredDataMessage('id', 'pin s3cret', 'type', {}));
  log.info(new FormattedMessage(formatLikeConsole, ['password=%s', 's3cret']));
  ThreadContext.run({}, () => (ThreadContext.push('pin s3cret'), log.info('nested')));
  expect(written()).toContain('"message":"pin *** of ada","parameters":["[REDACTED]","ada"]');
  expect(written()).not.toContain('s3cret');
});

describe('status messages and explanations', () => {
  const POLICY = '<RedactionRewritePolicy keys="token"><Mask regex="sk-\\w+"/></RedactionRewritePolicy>';
  const REWRITE = `<Rewrite name="main"><AppenderRef ref="list"/>${POLICY}</Rewrite>`;

  test('an event after shutdown() is redacted, until a configuration without the policy runs', async () => {
    const { status } = configureMain(`<List name="list"/>${REWRITE}`);
    await LogManager.shutdown();
    log.info('{} sk-s3cret', { token: 's3cret' });
    expect(status).toEqual(["WARN Logged after shutdown(): INFO test { token: '[REDACTED]' } [REDACTED]"]);

    const plain = configureMain('<List name="main"/>');
    await LogManager.shutdown();
    log.info('sk-1');
    expect(plain.status).toEqual(['WARN Logged after shutdown(): INFO test sk-1']);
  });

  test('so is one whose policy is in a route that was never built', async () => {
    const { status } = configureMain(`<List name="list"/>
      <Routing name="main"><Routes pattern="$\${ctx:tenant}"><Route>${REWRITE}</Route></Routes></Routing>`);
    await LogManager.shutdown();
    log.info('sk-s3cret');
    expect(status).toEqual([expect.stringContaining('Logged after shutdown(): INFO test [')]);
  });

  test("warnings about a call, and a script's failure, quote no secret", () => {
    const script =
      '<ScriptFilter onMismatch="NEUTRAL"><Script language="js">throw new Error(logEvent.text)</Script></ScriptFilter>';
    const { status } = configureMain(`<List name="list"/>${REWRITE.replace(POLICY, POLICY + script)}`);
    log.info('sk-s3cret {}', 1, 2);
    log.printf('INFO', 'sk-s3cret %q', 1);
    log.isEnabled('sk-s3cret' as any);
    expect(status).toHaveLength(4);
    for (const message of status) expect(message).toContain('[REDACTED]');
    expect(status.join()).not.toContain('s3cret');
  });

  test('the filters before the policy give reasons without secrets', () => {
    const filters = `<Filters>
      <RegexFilter regex="x" onMismatch="NEUTRAL"/>
      <ThreadContextMapFilter onMismatch="NEUTRAL"><KeyValuePair key="token" value="x"/></ThreadContextMapFilter>
    </Filters>`;
    configureMain(`<List name="list"/>${REWRITE.replace(POLICY, POLICY + filters)}`);
    const explanation = log.explain('INFO', { token: 's3cret' }, `${'.'.repeat(72)}sk-s3cret`);
    expect(String(explanation)).toContain('token is "[REDACTED]"');
    expect(JSON.stringify(explanation)).not.toMatch(/s3c/);
  });
});
