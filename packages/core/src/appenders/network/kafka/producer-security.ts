import type { SASLOptions } from 'kafkajs';
import type { SecureVersion } from 'node:tls';
import { newestVersion, type TlsSettings } from '../tls/ssl';
import { checked, keyStoreOf, storeFile, trustStoreOf, type StoreSource } from '../tls/store';
import { parseJaasOptions } from './jaas';
import type { ProducerProperties } from './producer-properties';

type SaslSettings = Extract<SASLOptions, { password: string }>;

/**
 * Reads `security.protocol` and the `ssl.*` and `sasl.*` properties. Throws if ignoring a mistake would be less secure.
 */
export function readSecurity(properties: ProducerProperties): { tls?: TlsSettings; sasl?: SaslSettings } {
  const protocols = ['PLAINTEXT', 'SSL', 'SASL_PLAINTEXT', 'SASL_SSL'] as const;
  const protocol = properties.choice('security.protocol', protocols, 'PLAINTEXT');
  return {
    tls: protocol.endsWith('SSL') ? readTls(properties) : undefined,
    sasl: protocol.startsWith('SASL') ? readSasl(properties) : undefined,
  };
}

function readSasl(properties: ProducerProperties): SaslSettings {
  if (properties.text('sasl.mechanism') === undefined)
    throw new Error("it needs sasl.mechanism, since Java's default, GSSAPI, does not work here");
  const mechanism = properties.choice('sasl.mechanism', ['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512'], 'PLAIN');
  const jaas = properties.text('sasl.jaas.config');
  const options = jaas ? parseJaasOptions(jaas) : undefined;
  const [username, password] = [options?.get('username'), options?.get('password')];
  if (username === undefined || password === undefined)
    throw new Error('it needs sasl.jaas.config with a username and a password');
  return { mechanism: mechanism.toLowerCase(), username, password } as SaslSettings;
}

function readTls(properties: ProducerProperties): TlsSettings {
  const keyPassword = properties.exact('ssl.key.password');
  const keys = readSource(properties, 'ssl.keystore', ['key', 'certificate.chain'], keyPassword);
  const trusted = readSource(properties, 'ssl.truststore', ['certificates']);

  const enabled = (properties.text('ssl.enabled.protocols') ?? '').split(/\s*,\s*/);
  const versions = (['TLSv1.2', 'TLSv1.3'] as SecureVersion[]).filter((version) => enabled.includes(version));
  const newest = newestVersion(properties.choice('ssl.protocol', ['TLS', 'SSL', 'TLSv1.2', 'TLSv1.3'], 'TLS'));
  return {
    keyStore: keys && checked(keyStoreOf(keys), properties.context),
    trustStore: trusted && checked(trustStoreOf(trusted), properties.context),
    minVersion: versions[0],
    maxVersion: newest === 'TLSv1.2' ? newest : versions.at(-1),
    verifyHostName: properties.text('ssl.endpoint.identification.algorithm') !== '',
  };
}

/** Finds a store, which is given either as a file or as PEM in the properties that `inline` names. */
function readSource(
  properties: ProducerProperties,
  prefix: string,
  inline: readonly string[],
  keyPassword?: string,
): StoreSource | undefined {
  const storePassword = properties.exact(`${prefix}.password`);
  const password = (): string | undefined => storePassword ?? keyPassword;
  const location = properties.text(`${prefix}.location`);
  const pem = inline.map((name) => properties.text(`${prefix}.${name}`) ?? '').join('');
  if (pem) return { name: `${prefix}.${inline[0]}`, read: () => Buffer.from(pem), password };
  return location ? storeFile(location, password) : undefined;
}
