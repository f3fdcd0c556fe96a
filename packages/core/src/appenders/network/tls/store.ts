import type { SecureContextOptions } from 'node:tls';
import { fs } from '../../../platform/file-system';
import { preload } from '../../../platform/lazy-module';
import { findResource } from '../../../environment/resources';
import type { PluginContext } from '../../../plugins/plugin-context';
import { causeOf } from '../../../status/status-logger';
import { loadForge } from './asn1';
import { isPkcs12, readStore, type StoreContent } from './read-store';

/** Returns a store's part of the TLS options. It is called for each connection, so a renewed file takes effect. */
export type Store = () => SecureContextOptions;

export interface StoreSource {
  /** The store's name in error messages. */
  readonly name: string;
  read(): Buffer;
  password(): string | undefined;
}

export function storeFile(location: string | undefined, password: () => string | undefined): StoreSource {
  const read = (): Buffer => {
    if (!location) throw new Error('the store has no location');
    const file = findResource(location);
    if (file === undefined) throw new Error(`there is no file "${location}"`);
    return fs.readFileSync(file);
  };
  return { name: location ?? '', read, password };
}

export const trustStoreOf = (source: StoreSource): Store =>
  cached(source, false, ({ certificates }) => {
    if (certificates.length === 0) throw new Error(`"${source.name}" holds no certificate`);
    // Java trusts every certificate in the store, even one that is not a root.
    return { ca: certificates.map(String), allowPartialTrustChain: true };
  });

export const keyStoreOf = (source: StoreSource): Store =>
  cached(source, true, ({ keys, certificates }) => {
    // Configurations often use the trust store as the key store too. No client certificate is presented then.
    const [key] = keys;
    if (!key) return {};
    const leaf = certificates.find((certificate) => certificate.checkPrivateKey(key));
    if (!leaf) throw new Error(`"${source.name}" holds no certificate for its key`);
    // Follow the issuers up to the root. The loop also visits what it adds, and ends because a Set has no duplicates.
    const chain = new Set([leaf]);
    for (const link of chain) chain.add(certificates.find((issuer) => link.checkIssued(issuer)) ?? link);
    return { key: key.export({ type: 'pkcs8', format: 'pem' }), cert: [...chain].join('') };
  });

/**
 * Reports a problem with a store while the configuration loads. The store stays in use and makes every connection fail,
 * because without it other certificates would be trusted than the configuration says.
 */
export function checked(store: Store, context: PluginContext, attribute?: string): Store {
  try {
    store();
  } catch (error) {
    context.error(causeOf(error), attribute);
    // The corrected file may be PKCS12, and libraries must be loaded now instead of at a later event.
    preload(loadForge);
  }
  return store;
}

/** Decrypting a PKCS12 file takes tens of milliseconds, so the result or error is cached until the content changes. */
function cached(
  source: StoreSource,
  withKeys: boolean,
  toOptions: (content: StoreContent) => SecureContextOptions,
): Store {
  let last:
    { bytes: Buffer; password: string | undefined; options?: SecureContextOptions; error?: unknown } | undefined;
  return () => {
    const [bytes, password] = [source.read(), source.password()];
    if (!last?.bytes.equals(bytes) || last.password !== password) {
      // This is outside the `try`, so that a failure to load the library is not cached as a problem of the file.
      if (isPkcs12(bytes)) loadForge();
      try {
        last = { bytes, password, options: toOptions(readStore(bytes, password, source.name, withKeys)) };
      } catch (error) {
        last = { bytes, password, error };
      }
    }
    if (!last.options) throw last.error;
    return last.options;
  };
}
