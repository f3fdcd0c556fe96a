import type { ConnectionOptions, SecureVersion } from 'node:tls';
import { custom, flag } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { optional } from '../../../plugins/elements';
import { defineKind } from '../../../plugins/kinds';
import { keyStoreKind } from './key-store';
import type { Store } from './store';
import { trustStoreKind } from './trust-store';

export interface TlsSettings {
  readonly keyStore?: Store;
  readonly trustStore?: Store;
  readonly minVersion?: SecureVersion;
  readonly maxVersion?: SecureVersion;
  readonly verifyHostName: boolean;
}

export const DEFAULT_TLS: TlsSettings = { verifyHostName: true };

/** Returns the TLS options for one connection. Throws if a store cannot be read. */
export function tlsOptions(settings: TlsSettings): ConnectionOptions {
  const { keyStore, trustStore, minVersion, maxVersion, verifyHostName } = settings;
  return {
    ...keyStore?.(),
    ...trustStore?.(),
    ...(minVersion && { minVersion }),
    ...(maxVersion && { maxVersion }),
    ...(!verifyHostName && { checkServerIdentity: () => undefined }),
  };
}

/** In Java, the protocol name of a TLS context sets the newest version that it may use. */
export function newestVersion(protocol: string): SecureVersion | undefined {
  const name = protocol.trim().toUpperCase();
  if (name === 'TLSV1.2' || name === 'TLSV1.3') return `TLSv${name.slice(4)}` as SecureVersion;
  if (['TLS', 'SSL', 'DEFAULT'].includes(name)) return undefined;
  throw new Error('it is not one of TLS, TLSv1.2, TLSv1.3');
}

export const sslKind = defineKind<TlsSettings>('ssl');

/** This element must be built even if it has a mistake. Without it, its appender would send events unencrypted. */
export const ssl = definePlugin({
  kind: sslKind,
  name: 'Ssl',
  aliases: ['SslConfiguration', 'SslConfig'],
  description: 'Enables TLS for its appender, and sets the trusted certificates and the client certificate.',
  extensionNames: ['SslConfiguration', 'SslConfig'],
  attributes: {
    protocol: custom('text', 'TLS, or TLSv1.2 or TLSv1.3 as the newest version to use', newestVersion),
    verifyHostName: flag("Whether the server's certificate must match the host name", true).default(true),
  },
  elements: {
    keyStore: optional(keyStoreKind, "The client's key and certificate"),
    trustStore: optional(trustStoreKind, 'The certificates to trust'),
  },
  create: ({ protocol, verifyHostName, keyStore, trustStore }) => ({
    maxVersion: protocol,
    verifyHostName,
    keyStore,
    trustStore,
  }),
});
