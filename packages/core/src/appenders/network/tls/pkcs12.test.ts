import { X509Certificate } from 'node:crypto';
import fs from 'node:fs';
import { certificate, STORE_PASSWORD } from '../fixtures/peers';
import { keyStoreOf, storeFile, trustStoreOf } from './store';

const STORES = fs.readdirSync(certificate('stores')).map((file) => file.replace('.p12', ''));
/** The last word of a store's name says which password it is opened with. */
const PASSWORDS = new Map([
  ['unicode', 'pässwörd-密码-🔑'],
  ['empty', ''],
  ['none', undefined],
]);

function passwordOf(name: string): string | undefined {
  const word = name.split('-').at(-1)!;
  return PASSWORDS.has(word) ? PASSWORDS.get(word) : STORE_PASSWORD;
}

const source = (name: string, password: string | undefined) =>
  storeFile(certificate(`stores/${name}.p12`), () => password);
const pem = (name: string): string => String(new X509Certificate(fs.readFileSync(certificate(`${name}.pem`))));

test.each(STORES.filter((name) => name.startsWith('key-')))('%s gives the key and its chain', (name) => {
  const { key, cert } = keyStoreOf(source(name, passwordOf(name)))();
  expect(fs.readFileSync(certificate('client.pem'), 'utf8')).toContain(key);
  expect(cert).toBe(pem('client') + pem('ca'));
});

test.each(STORES.filter((name) => name.startsWith('trust-')))('%s gives the certificate to trust', (name) => {
  expect(trustStoreOf(source(name, passwordOf(name)))().ca).toContain(pem('ca'));
});

test('a store without any protection is read whatever password is given', () => {
  expect(trustStoreOf(source('trust-unprotected-none', 'changeit'))().ca).toEqual([pem('ca')]);
});

test.each([
  ['trust-unverified-none', 'wrong', 'is the password right? (its checksum does not match)'],
  ['key-pbmac1', 'wrong', 'is the password right? (its checksum does not match)'],
  ['trust-legacy', undefined, 'does it need a password?'],
  ['rc4', STORE_PASSWORD, 'it uses the algorithm 1.2.840.113549.1.12.1.1, which is not supported'],
])('%s is refused with the password %s', (name, password, reason) => {
  expect(trustStoreOf(source(name, password))).toThrow(reason);
});
