import type { KeyObject, X509Certificate } from 'node:crypto';
import { causeOf } from '../../../status/status-logger';
import { readPkcs12 } from './pkcs12';
import { loadCrypto, UnsupportedAlgorithm } from './pkcs12-crypto';

/** What a key store or trust store holds. */
export interface StoreContent {
  readonly keys: readonly KeyObject[];
  readonly certificates: readonly X509Certificate[];
}

const JAVA_FORMATS: Record<string, string> = { feedfeed: 'JKS', cececece: 'JCEKS' };
const PEM_BLOCK = /-----BEGIN ([A-Z0-9 ]+)-----(?:(?!-----)[^])*-----END \1-----/g;

export const isPkcs12 = (bytes: Buffer): boolean => bytes[0] === 0x30 && !bytes.includes('-----BEGIN ');

/**
 * Reads a PEM or PKCS12 store. The format is detected from the content, because Java also reads a PKCS12 file that is
 * declared as JKS. `file` is used only in error messages. A trust store's keys are not read, since they may have
 * another password.
 */
export function readStore(bytes: Buffer, password: string | undefined, file: string, withKeys = true): StoreContent {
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
    return (isPem ? fromPem : fromPkcs12)(bytes, password, withKeys);
  } catch (error) {
    const format = isPem ? 'PEM' : 'PKCS12';
    const question = password === undefined ? 'does it need a password?' : 'is the password right?';
    const reason = error instanceof UnsupportedAlgorithm ? `: ${error.message}` : `; ${question} (${causeOf(error)})`;
    throw new Error(`"${file}" cannot be read as ${format}${reason}`, { cause: error });
  }
}

function fromPkcs12(bytes: Buffer, password: string | undefined, withKeys: boolean): StoreContent {
  const { createPrivateKey, X509Certificate } = loadCrypto();
  const { keys, certificates } = readPkcs12(bytes, password);
  return {
    keys: withKeys ? keys().map((key) => createPrivateKey({ key, format: 'der', type: 'pkcs8' })) : [],
    certificates: certificates.map((certificate) => new X509Certificate(certificate)),
  };
}

function fromPem(bytes: Buffer, passphrase: string | undefined, withKeys: boolean): StoreContent {
  const { createPrivateKey, X509Certificate } = loadCrypto();
  const text = bytes.toString('latin1');
  const blocks = (label: string): string[] =>
    [...text.matchAll(PEM_BLOCK)].filter((match) => match[1]!.endsWith(label)).map(([block]) => tidyPem(block));
  return {
    keys: withKeys ? blocks('PRIVATE KEY').map((key) => createPrivateKey({ key, passphrase })) : [],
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
