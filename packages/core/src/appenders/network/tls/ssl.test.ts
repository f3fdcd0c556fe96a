import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import type { TlsOptions } from 'node:tls';
import {
  certificate,
  closePeers,
  configuration,
  identity,
  LINES,
  STORE_PASSWORD,
  streamPeer,
  trusting,
} from '../fixtures/peers';

afterEach(closePeers);

const MUTUAL = {
  ...identity(),
  ca: fs.readFileSync(certificate('ca.pem')),
  requestCert: true,
  rejectUnauthorized: true,
};
const keyStore = (file: string, password = `password="${STORE_PASSWORD}"`): string =>
  `<KeyStore location="${certificate(file)}" ${password}/>`;

async function send(server: TlsOptions, ssl: string) {
  const peer = await streamPeer(server);
  const socket = `<Socket name="net" ${peer.at} protocol="SSL" reconnectionDelayMillis="50">${LINES}${ssl}</Socket>`;
  const { status } = configure(configuration(socket, { timeout: 1 }));
  getLogger('test').info('private');
  return { peer, status };
}

test.each([
  ['a PKCS12 trust store from keytool', identity(), trusting()],
  ['a PEM trust store', identity(), trusting('', '', 'ca.pem')],
  ['a self-signed certificate that is trusted', identity('self-signed'), trusting('', '', 'trust-self-signed.p12')],
  ['the wrong name, if the file allows that', identity('other-host'), trusting('verifyHostName="false"')],
  ['TLS 1.2', { ...identity(), maxVersion: 'TLSv1.2' as const }, trusting('protocol="TLSv1.2"')],
])('it delivers with %s', async (_, server, ssl) => {
  const { peer, status } = await send(server, ssl);
  await until(() => peer.text() || status.length);
  expect([peer.text(), status]).toEqual(['private\n', []]);
});

test.each(['client.p12', 'client-legacy.p12', 'client.pem', 'client-encrypted.pem', 'stores/key-with-secret.p12'])(
  'it shows the key in %s',
  async (file) => {
    const { peer, status } = await send(MUTUAL, trusting('', keyStore(file)));
    await until(() => peer.text() || status.length);
    expect([peer.clients, status]).toEqual([[expect.stringMatching(/^client/)], []]);
  },
);

test('a password comes from a file or from the environment', async () => {
  const file = path.join(scratch({ password: `${STORE_PASSWORD}\n` }), 'password');
  process.env.TEST_STORE_PASSWORD = STORE_PASSWORD;
  for (const password of [`passwordFile="${file}"`, 'passwordEnvironmentVariable="TEST_STORE_PASSWORD"']) {
    const { peer, status } = await send(MUTUAL, trusting('', keyStore('client.p12', password)));
    await until(() => peer.text() || status.length);
    expect([peer.clients, status]).toEqual([['client'], []]);
  }
});

test.each([
  ['a certificate for another host', identity('other-host'), trusting(), /does not match certificate's altnames/],
  ['an issuer that is not trusted', identity('self-signed'), trusting('verifyHostName="false"'), /self.signed/],
  [
    'an issuer that only the key store holds',
    identity(),
    trusting('', keyStore('client.p12'), 'trust-self-signed.p12'),
    /unable to (verify|get local issuer)/,
  ],
  ['no trust store', identity(), '', /unable to verify/],
  [
    'a version that is too new',
    { ...identity(), minVersion: 'TLSv1.3' as const },
    trusting('protocol="TLSv1.2"'),
    /version/,
  ],
  ['a missing client certificate', MUTUAL, trusting(), /certificate required|closed the connection/],
  ['a missing store', identity(), trusting('', '', 'absent.p12'), /there is no file ".*absent.p12"/],
  ['a JKS store', identity(), trusting('', '', 'trust.jks'), /keytool -importkeystore .*trust.jks.*trust.p12.* PKCS12/],
  [
    'a wrong password',
    MUTUAL,
    trusting('', keyStore('client.p12', 'password="wrong-secret"')),
    /is the password right/,
  ],
])('it sends nothing with %s', async (_, server, ssl, cause) => {
  const { peer, status } = await send(server, ssl);
  await until(() => status.some((message) => message.includes('is failing')));
  expect(status.join()).toMatch(cause);
  expect(status.join()).not.toContain('-secret');
  expect(peer.text()).toBe('');
});

test('a renewed store is used for the next connection', async () => {
  const store = path.join(scratch({ 'ca.pem': fs.readFileSync(certificate('self-signed.pem')) }), 'ca.pem');
  const { peer, status } = await send(identity(), `<SSL><TrustStore location="${store}"/></SSL>`);
  await until(() => status.length);
  fs.copyFileSync(certificate('ca.pem'), store);
  await until(peer.text);
  expect(peer.text()).toBe('private\n');
});
