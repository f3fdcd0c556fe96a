import type { SecureContextOptions } from 'node:tls';
import { fs } from '../../../platform/file-system';
import { preload } from '../../../platform/lazy-module';
import { findResource } from '../../../environment/resources';
import type { PluginContext } from '../../../plugins/plugin-context';
import { causeOf } from '../../../status/status-logger';
import { isPkcs12, loadForge, readStore, type StoreContent } from './read-store';

/** Gives a store's part of the TLS options. It is asked for each connection, so a renewed file is picked up. */
export type Store = () => SecureContextOptions;

export interface StoreSource {
  /** For messages. */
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
  cached(source, ({ certificates }) => {
    if (certificates.length === 0) throw new Error(`"${source.name}" holds no certificate`);
    // Java trusts any certificate in the store, also one that is not a root.
    return { ca: certificates.map(String), allowPartialTrustChain: true };
  });

export const keyStoreOf = (source: StoreSource): Store =>
  cached(source, ({ keys, certificates }) => {
    // Java files often name the trust store here too, and then show no certificate.
    const [key] = keys;
    if (!key) return {};
    const leaf = certificates.find((certificate) => certificate.checkPrivateKey(key));
    if (!leaf) throw new Error(`"${source.name}" holds no certificate for its key`);
    // A Set's iterator also visits what is added meanwhile, and a root that issued itself is not added twice.
    const chain = new Set([leaf]);
    for (const link of chain) chain.add(certificates.find((issuer) => link.checkIssued(issuer)) ?? link);
    return { key: key.export({ type: 'pkcs8', format: 'pem' }), cert: [...chain].join('') };
  });

/**
 * Reports at load what is wrong with a store. The store stays in use and fails each connection, because to leave
 * it out would trust other certificates than the file says.
 */
export function checked(store: Store, context: PluginContext, attribute?: string): Store {
  try {
    store();
  } catch (error) {
    context.error(causeOf(error), attribute);
    // The file that mends this may be PKCS12.
    preload(loadForge);
  }
  return store;
}

/** To decrypt a PKCS12 file takes tens of milliseconds, so it is done once for each content, also if it fails. */
function cached(source: StoreSource, toOptions: (content: StoreContent) => SecureContextOptions): Store {
  let last:
    { bytes: Buffer; password: string | undefined; options?: SecureContextOptions; error?: unknown } | undefined;
  return () => {
    const [bytes, password] = [source.read(), source.password()];
    if (!last?.bytes.equals(bytes) || last.password !== password) {
      // Outside the `try`, so that a failure to load the reader is not remembered as one of these bytes.
      if (isPkcs12(bytes)) loadForge();
      try {
        last = { bytes, password, options: toOptions(readStore(bytes, password, source.name)) };
      } catch (error) {
        last = { bytes, password, error };
      }
    }
    if (!last.options) throw last.error;
    return last.options;
  };
}
