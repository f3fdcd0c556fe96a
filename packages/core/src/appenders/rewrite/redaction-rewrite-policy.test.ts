import { inspect } from 'node:util';
import { Configurator, getLogger, MapMessage, StructuredDataMessage, ThreadContext } from 'decaflog';
import { configureMain, list } from '../fixtures/setup';
import { redactObjects } from './redact';
import { RedactionRules } from './redaction-rules';
import { SecretKeys } from './secret-keys';

const log = getLogger('test');
const rules = new RedactionRules(new SecretKeys('password, Authorization'), '***');
const redact = <T>(value: T) => redactObjects([value], rules)[0] as T;

const configureRedaction = () =>
  configureMain(`${list('list', '%m%notEmpty{ %X{token}}%notEmpty{ %X{user}}')}
    <Rewrite name="main">
      <AppenderRef ref="list"/>
      <RedactionRewritePolicy keys="password, token" mask="***"/>
    </Rewrite>`);

test('masks context data, map messages and parameters, and leaves the originals alone', () => {
  const { lines } = configureRedaction();
  const user = Object.freeze({ Password: 's3cret' });
  ThreadContext.run({ token: 's3cret', user }, () => log.info('context'));
  log.info({ password: 's3cret', user });
  log.info(new StructuredDataMessage('id', 'text', 'type', { token: 's3cret' }));
  log.info('{} and {}', [user], () => user);
  log.info('{}', new MapMessage({ token: 's3cret' }));
  log.info([user]);
  expect(lines()).toEqual([
    "context *** { Password: '***' }",
    `password="***" user="{ Password: '***' }"`,
    'type [id token="***"] text',
    "[{ Password: '***' }] and { Password: '***' }",
    'token="***"',
    "[{ Password: '***' }]",
  ]);
});

test("masks an error's properties and causes, and keeps its class and stack", () => {
  configureRedaction();
  const cause = Object.assign(new Error('inner'), { config: { token: 's3cret' } });
  const error = new TypeError('outer', { cause: new AggregateError([cause]) });
  log.error('failed {}', 7, error);
  const [{ thrown, text }] = Configurator.getAppender('list')!.events! as any;
  expect(text).toBe('failed 7');
  expect(thrown).toBeInstanceOf(TypeError);
  expect(thrown.stack).toBe(error.stack);
  expect(thrown.cause.errors[0].config).toEqual({ token: '***' });
  expect(cause.config.token).toBe('s3cret');
});

test('explain shows the masked record and the policy', () => {
  configureRedaction();
  const explanation = String(log.explain('INFO', { password: 's3cret' }));
  expect(explanation).toContain('RedactionRewritePolicy changes the message');
  expect(explanation).not.toContain('s3cret');
});

test('copies only the way to a secret', () => {
  const clean = { name: 'ada', born: new Date(0), photo: Buffer.alloc(4) };
  expect(redact(clean)).toBe(clean);
  expect(redact({ clean, password: 1 }).clean).toBe(clean);
});

test('keeps cycles, and takes any depth', () => {
  const loop: any = { password: 's3cret' };
  let deep = (loop.self = loop);
  for (let depth = 0; depth < 50_000; depth++) deep = { next: deep };
  for (deep = redact(deep); deep.next;) deep = deep.next;
  expect(deep.password).toBe('***');
  expect(deep.self).toBe(deep);
});

class Account {
  readonly #password = 's3cret';
  toJSON() {
    return { password: this.#password };
  }
}

class Login {
  readonly #user = 'ada';
  password = 's3cret';
  toString() {
    return `${this.#user}:${this.password}`;
  }
}

test.each([
  ['a Map in a Set', new Set([new Map([['password', 's3cret']])])],
  ['Headers', new Headers({ authorization: 's3cret' })],
  ['URLSearchParams', new URLSearchParams({ password: 's3cret' })],
  ['a getter', Object.defineProperty({}, 'inner', { enumerable: true, get: () => ({ password: 's3cret' }) })],
  ['a key called __proto__', JSON.parse('{"__proto__":{"password":"s3cret"}}')],
  ['what toJSON shows', new Account()],
  ['a class with private fields', new Login()],
])('masks in %s', (_, value) => {
  const copy = redact(value);
  const printed = `${inspect(copy)} ${JSON.stringify(copy)} ${copy}`;
  expect(printed).toContain('***');
  expect(printed).not.toContain('s3cret');
});

test('survives revoked proxies, throwing getters and endless objects', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const endless = (): object => Object.defineProperty({}, 'next', { enumerable: true, get: endless });
  const value = {
    proxy,
    endless: endless(),
    get broken() {
      throw new Error('no');
    },
    password: 's3cret',
  };
  expect(redact(value).password).toBe('***');
});
