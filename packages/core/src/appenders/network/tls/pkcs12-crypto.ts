// The password-based algorithms of PKCS12 files (RFC 7292, RFC 8018 and RFC 9579). The older ones take the password as
// UTF-16, and the newer ones as UTF-8. A password of `null` is the empty one without its terminating zero, which some
// tools use when they are given none.
import type Forge from 'node-forge';
import { loadForge, type Asn1 } from './asn1';

export const loadCrypto = () => require('node:crypto') as typeof import('node:crypto');

/** The same limit as Java's. A damaged count would otherwise block the process for hours. */
const MAX_ITERATIONS = 5_000_000;
const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';
const PBMAC1 = '1.2.840.113549.1.5.14';

const DIGESTS = [
  { name: 'md5', blockBytes: 64, oid: '1.2.840.113549.2.5', hmacOid: '1.2.840.113549.2.6' },
  { name: 'sha1', blockBytes: 64, oid: '1.3.14.3.2.26', hmacOid: '1.2.840.113549.2.7' },
  { name: 'sha224', blockBytes: 64, oid: '2.16.840.1.101.3.4.2.4', hmacOid: '1.2.840.113549.2.8' },
  { name: 'sha256', blockBytes: 64, oid: '2.16.840.1.101.3.4.2.1', hmacOid: '1.2.840.113549.2.9' },
  { name: 'sha384', blockBytes: 128, oid: '2.16.840.1.101.3.4.2.2', hmacOid: '1.2.840.113549.2.10' },
  { name: 'sha512', blockBytes: 128, oid: '2.16.840.1.101.3.4.2.3', hmacOid: '1.2.840.113549.2.11' },
  { name: 'sha512-224', blockBytes: 128, oid: '2.16.840.1.101.3.4.2.5', hmacOid: '1.2.840.113549.2.12' },
  { name: 'sha512-256', blockBytes: 128, oid: '2.16.840.1.101.3.4.2.6', hmacOid: '1.2.840.113549.2.13' },
] as const;
type Digest = (typeof DIGESTS)[number];
const SHA1 = DIGESTS[1];

const PBES2_CIPHERS: Record<string, string> = {
  '2.16.840.1.101.3.4.1.2': 'aes-128-cbc',
  '2.16.840.1.101.3.4.1.22': 'aes-192-cbc',
  '2.16.840.1.101.3.4.1.42': 'aes-256-cbc',
  '1.2.840.113549.3.7': 'des-ede3-cbc',
  '1.2.392.200011.61.1.1.1.2': 'camellia-128-cbc',
  '1.2.392.200011.61.1.1.1.3': 'camellia-192-cbc',
  '1.2.392.200011.61.1.1.1.4': 'camellia-256-cbc',
  '1.2.410.200046.1.1.2': 'aria-128-cbc',
  '1.2.410.200046.1.1.7': 'aria-192-cbc',
  '1.2.410.200046.1.1.12': 'aria-256-cbc',
  '1.3.14.3.2.7': 'des-cbc',
};

/** The ciphers that PKCS12 defines itself, with the length of their keys. Java 8 and OpenSSL 1 use them by default. */
const LEGACY_CIPHERS: Record<string, readonly [name: string, keyBytes: number]> = {
  '1.2.840.113549.1.12.1.3': ['des-ede3-cbc', 24],
  '1.2.840.113549.1.12.1.4': ['des-ede-cbc', 16],
  '1.2.840.113549.1.12.1.5': ['rc2-cbc', 16],
  '1.2.840.113549.1.12.1.6': ['rc2-cbc', 5],
};

/** What a derived key is for, as RFC 7292 numbers it. */
const PURPOSE = { key: 1, iv: 2, mac: 3 };

export class UnsupportedAlgorithm extends Error {
  constructor(oid: string) {
    super(`it uses the algorithm ${oid}, which is not supported`);
  }
}

function unsupported(oid: string): never {
  throw new UnsupportedAlgorithm(oid);
}

function digestOf(algorithm: Asn1): Digest {
  const { oid } = algorithm.at(0);
  return DIGESTS.find((digest) => digest.oid === oid || digest.hmacOid === oid) ?? unsupported(oid);
}

function iterationsOf(count: Asn1 | undefined): number {
  const iterations = count?.integer ?? 1;
  if (!(iterations >= 1 && iterations <= MAX_ITERATIONS)) throw new Error(`it asks for ${iterations} iterations`);
  return iterations;
}

/** Returns whether `macData` is the checksum of `content` for this password. */
export function macMatches(macData: Asn1, content: Buffer, password: string | null): boolean {
  const algorithm = macData.at(0, 0);
  const usesPbkdf2 = algorithm.at(0).oid === PBMAC1;
  const digest = digestOf(usesPbkdf2 ? algorithm.at(1, 1) : algorithm);
  const key = usesPbkdf2
    ? pbkdf2(algorithm.at(1, 0), password)
    : legacyKey(password, macData.at(1), macData.children[2], PURPOSE.mac, digest);
  return loadCrypto().createHmac(digest.name, key).update(content).digest().equals(macData.at(0, 1).bytes);
}

export function decrypt(algorithm: Asn1, data: Buffer, password: string | null): Buffer {
  const { oid } = algorithm.at(0);
  const parameters = algorithm.at(1);
  if (oid === PBES2) {
    const cipherOid = parameters.at(1, 0).oid;
    const name = PBES2_CIPHERS[cipherOid] ?? unsupported(cipherOid);
    const keyBytes = name === 'des-cbc' ? 8 : (loadCrypto().getCipherInfo(name) ?? unsupported(cipherOid)).keyLength;
    return decipher(name, pbkdf2(parameters.at(0), password, keyBytes), parameters.at(1, 1).bytes, data);
  }
  const [name, keyBytes] = LEGACY_CIPHERS[oid] ?? unsupported(oid);
  const derive = (purpose: number, length: number): Buffer =>
    legacyKey(password, parameters.at(0), parameters.at(1), purpose, SHA1, length);
  return decipher(name, derive(PURPOSE.key, keyBytes), derive(PURPOSE.iv, 8), data);
}

function decipher(name: string, key: Buffer, iv: Buffer, data: Buffer): Buffer {
  // OpenSSL 3 offers neither single DES nor RC2. Triple DES with the same key three times is single DES.
  if (name === 'des-cbc') return decipher('des-ede3-cbc', Buffer.concat([key, key, key]), iv, data);
  if (name !== 'rc2-cbc') {
    const cipher = loadCrypto().createDecipheriv(name, key, iv);
    return Buffer.concat([cipher.update(data), cipher.final()]);
  }
  const { rc2, util } = loadForge();
  const cipher = rc2.createDecryptionCipher(key.toString('latin1'), key.length * 8);
  cipher.start(iv.toString('latin1'));
  cipher.update(util.createBuffer(data.toString('latin1')));
  if (!cipher.finish()) throw new Error('bad decrypt');
  return Buffer.from(cipher.output.getBytes(), 'latin1');
}

function pbkdf2(algorithm: Asn1, password: string | null, keyBytes?: number): Buffer {
  if (algorithm.at(0).oid !== PBKDF2) unsupported(algorithm.at(0).oid);
  const parameters = algorithm.at(1);
  // The key length and the digest are both optional, and only the digest is a sequence.
  const prf = parameters.children.slice(2).find((parameter) => parameter.isConstructed);
  const length = keyBytes ?? Math.min(parameters.at(2).integer, 1024);
  const [salt, iterations] = [parameters.at(0).bytes, iterationsOf(parameters.at(1))];
  return loadCrypto().pbkdf2Sync(password ?? '', salt, iterations, length, (prf ? digestOf(prf) : SHA1).name);
}

/** Runs node-forge's key derivation with Node's hash functions, of which there are more. */
function legacyKey(
  password: string | null,
  salt: Asn1,
  count: Asn1 | undefined,
  purpose: number,
  { name, blockBytes }: Digest,
  length?: number,
): Buffer {
  const { pkcs12, util } = loadForge();
  const { createHash } = loadCrypto();
  const digestLength = createHash(name).digest().length;
  let hash = createHash(name);
  const adapter = {
    digestLength,
    blockLength: blockBytes,
    start: () => (hash = createHash(name)),
    update: (bytes: string) => hash.update(bytes, 'latin1'),
    digest: () => util.createBuffer(hash.digest('binary')),
  } as unknown as Forge.md.MessageDigest;
  const saltBuffer = util.createBuffer(salt.bytes.toString('latin1'));
  const key = pkcs12.generateKey(password, saltBuffer, purpose, iterationsOf(count), length ?? digestLength, adapter);
  return Buffer.from(key.getBytes(), 'latin1');
}
