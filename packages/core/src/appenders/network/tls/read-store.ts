import type Forge from 'node-forge';
import type { KeyObject, X509Certificate } from 'node:crypto';
import { lazyModule } from '../../../platform/lazy-module';
import { causeOf } from '../../../status/status-logger';

/** What a key store or trust store holds. */
export interface StoreContent {
  readonly keys: readonly KeyObject[];
  readonly certificates: readonly X509Certificate[];
}

const JAVA_FORMATS: Record<string, string> = { feedfeed: 'JKS', cececece: 'JCEKS' };
const PEM_BLOCK = /-----BEGIN ([A-Z0-9 ]+)-----(?:(?!-----)[^])*-----END \1-----/g;

export const loadForge = lazyModule('node-forge', () => require('node-forge') as typeof Forge);
const crypto = () => require('node:crypto') as typeof import('node:crypto');

export const isPkcs12 = (bytes: Buffer): boolean => bytes[0] === 0x30 && !bytes.includes('-----BEGIN ');

/**
 * Reads a PEM or PKCS12 store. The format is detected from the content, because Java also reads a PKCS12 file that is
 * declared as JKS. `file` is used only in error messages.
 */
export function readStore(bytes: Buffer, password: string | undefined, file: string): StoreContent {
  const javaFormat = JAVA_FORMATS[bytes.toString('hex', 0, 4)];
  if (javaFormat) {
    const target = `${file.replace(/\.(jks|jceks)$/i, '')}.p12`;
    throw new Error(
      `"${file}" is a ${javaFormat} store, which only Java reads. Convert it to PKCS12, which Java reads too: keytool ` +
        `-importkeystore -srckeystore "${file}" -srcstoretype ${javaFormat} -destkeystore "${target}" -deststoretype PKCS12`,
    );
  }
  const isPem = bytes.includes('-----BEGIN ');
  if (!isPem && !isPkcs12(bytes)) throw new Error(`"${file}" is neither PEM nor PKCS12`);
  try {
    return isPem ? readPem(bytes.toString('latin1'), password) : readPkcs12(bytes, password ?? '');
  } catch (error) {
    const format = isPem ? 'PEM' : 'PKCS12';
    throw new Error(`"${file}" cannot be read as ${format}; is the password right? (${causeOf(error)})`, {
      cause: error,
    });
  }
}

function readPem(text: string, passphrase: string | undefined): StoreContent {
  const { createPrivateKey, X509Certificate } = crypto();
  const blocks = (label: string): string[] =>
    [...text.matchAll(PEM_BLOCK)].filter((match) => match[1]!.endsWith(label)).map(([block]) => tidyPem(block));
  return {
    keys: blocks('PRIVATE KEY').map((key) => createPrivateKey({ key, passphrase })),
    certificates: blocks('CERTIFICATE').map((block) => new X509Certificate(block)),
  };
}

/**
 * Restores the line breaks that PEM loses in an XML attribute or a properties file. A block with headers is left as it
 * is.
 */
function tidyPem(block: string): string {
  if (block.includes(':')) return block;
  const [, begin, body, end] = block.split('-----');
  return `-----${begin}-----\n${body!.replace(/\s+/g, '').replace(/.{1,64}/g, '$&\n')}-----${end}-----\n`;
}

/**
 * Uses node-forge, because Node rejects a file without a key (which every trust store is) and the ciphers of Java 8.
 */
function readPkcs12(bytes: Buffer, password: string): StoreContent {
  const { asn1, pkcs12, pki } = loadForge();
  const { createPrivateKey, X509Certificate } = crypto();
  const der = (value: Forge.asn1.Asn1): Buffer => Buffer.from(asn1.toDer(value).getBytes(), 'latin1');
  const store = pkcs12.pkcs12FromAsn1(asn1.fromDer(bytes.toString('latin1')), false, password);

  const keys: KeyObject[] = [];
  const certificates: X509Certificate[] = [];
  // node-forge decodes only RSA keys and certificates. It leaves other types undecoded in `asn1`.
  for (const bag of store.safeContents.flatMap(({ safeBags }) => safeBags)) {
    if (bag.type === pki.oids.certBag) {
      certificates.push(new X509Certificate(der(bag.cert ? pki.certificateToAsn1(bag.cert) : bag.asn1)));
    } else {
      const key = der(bag.key ? pki.wrapRsaPrivateKey(pki.privateKeyToAsn1(bag.key)) : bag.asn1);
      keys.push(createPrivateKey({ key, format: 'der', type: 'pkcs8' }));
    }
  }
  return { keys, certificates };
}
