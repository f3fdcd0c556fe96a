import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { redactObjects } from './redact';
import { RedactionRules } from './redaction-rules';
import { SecretKeys } from './secret-keys';

const redact = (keys: string, value: object) =>
  redactObjects([value], new RedactionRules(new SecretKeys(keys), '-'))[0];

test.each([
  'password,token',
  'password token',
  'password;token',
  '\n  password\n  token\n',
  'password | TOKEN',
  `['password', "token"]`,
  '*pass*, t?ken',
  '*.password, $..token',
  'password.*, users[*].token',
])('%j names both keys', (keys) => {
  expect(redact(keys, { password: 1, a: { Token: 2 }, user: 3 })).toEqual({
    password: '-',
    a: { Token: '-' },
    user: 3,
  });
});

test('a key may have a space or a dot of its own', () => {
  expect(redact('api key, db.url', { 'api key': 1, a: { 'db.url': 2 } })).toEqual({
    'api key': '-',
    a: { 'db.url': '-' },
  });
});

test('a path masks its key under its holder, also in an object that has other parents', () => {
  const user = { name: 'ada' };
  expect(redact('req.user.name', { shop: { name: 'tea' }, owner: user, deep: { user } })).toEqual({
    shop: { name: 'tea' },
    owner: { name: '-' },
    deep: { user: { name: '-' } },
  });
});

test('wildcards match as the same regular expression does', () => {
  const word = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 8 });
  checkProperty(
    fc.property(word('a', 'b', '*', '?'), word('a', 'B'), (pattern, key) => {
      const regex = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`, 'i');
      expect(new SecretKeys(pattern).has(key)).toBe(regex.test(key));
    }),
    1000,
  );
});
