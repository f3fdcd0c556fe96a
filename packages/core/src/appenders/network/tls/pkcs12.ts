// Reads the keys and certificates of a PKCS12 file (RFC 7292).
//
// Node's `pfx` option cannot do this job. It rejects a file without a key, which every trust store is, and the ciphers
// of Java 8. It also trusts the other certificates of a key store as issuers of the server's, whatever `ca` says.
// node-forge's reader rejects secret keys, and gets the password wrong unless it is ASCII.
import { Asn1 } from './asn1';
import { decrypt, macMatches } from './pkcs12-crypto';

const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
const ENCRYPTED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
const NESTED_BAGS = '1.2.840.113549.1.12.10.1.6';
const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';

/** Everything is in DER. The keys are in PKCS8 form, and are decrypted only if they are asked for. */
interface Pkcs12Content {
  keys(): Buffer[];
  readonly certificates: readonly Buffer[];
}

export function readPkcs12(bytes: Buffer, givenPassword: string | undefined): Pkcs12Content {
  const file = Asn1.parse(bytes);
  if (file.at(1, 0).oid !== DATA) throw new Error('it is signed instead of protected by a password');
  const content = file.at(1, 1, 0).bytes;
  const password = checkPassword(file.children[2], content, givenPassword);

  const bags = Asn1.parse(content).children.flatMap((section) => {
    const type = section.at(0).oid;
    if (type === DATA) return bagsIn(section.at(1, 0).bytes);
    if (type !== ENCRYPTED_DATA) return [];
    const encrypted = section.at(1, 0, 1);
    return bagsIn(decrypt(encrypted.at(1), encrypted.at(2).bytes, password));
  });
  // Bags of other types, such as secret keys and revocation lists, are of no use for TLS.
  return {
    certificates: bags
      .filter(({ type, value }) => type === CERTIFICATE_BAG && value.at(0).oid === X509_CERTIFICATE)
      .map(({ value }) => value.at(1, 0).bytes),
    keys: () =>
      bags.flatMap(({ type, value }) => {
        if (type === ENCRYPTED_KEY_BAG) return [decrypt(value.at(0), value.at(1).bytes, password)];
        return type === KEY_BAG ? [value.toDer()] : [];
      }),
  };
}

/** Returns the password to decrypt with. As in Java, the checksum need not match if no password is given. */
function checkPassword(macData: Asn1 | undefined, content: Buffer, given: string | undefined): string | null {
  if (!macData) return given ?? '';
  const matching = (given ? [given] : ['', null]).find((password) => macMatches(macData, content, password));
  if (matching !== undefined) return matching;
  if (given !== undefined) throw new Error('its checksum does not match');
  return '';
}

function bagsIn(bytes: Buffer): { type: string; value: Asn1 }[] {
  if (bytes.length === 0) return [];
  return Asn1.parse(bytes).children.flatMap((bag) => {
    const [type, value] = [bag.at(0).oid, bag.at(1, 0)];
    return type === NESTED_BAGS ? bagsIn(value.toDer()) : [{ type, value }];
  });
}
