import { fs } from '../../../platform/file-system';
import { text } from '../../../plugins/attributes';
import type { ValuesOf } from '../../../plugins/define-plugin';
import { storeFile, type StoreSource } from './store';

/** The attributes that KeyStore and TrustStore share. */
export const storeAttributes = {
  location: text('The path or URI of a PEM or PKCS12 file').extensionValues(/\.pem$/i, 'a PEM store'),
  password: text('The password of the file').secret(),
  passwordEnvironmentVariable: text('An environment variable that holds the password'),
  passwordFile: text('A file that holds the password'),
  type: text('The format. Any value is accepted, because the format is detected from the file').extensionValues(
    /^PEM$/i,
    'the type PEM',
  ),
};

export function storeSource(values: ValuesOf<typeof storeAttributes>): StoreSource {
  const { location, password, passwordEnvironmentVariable, passwordFile } = values;
  return storeFile(location, () => {
    if (passwordFile !== undefined) return fs.readFileSync(passwordFile, 'utf8').replace(/\r?\n$/, '');
    if (passwordEnvironmentVariable === undefined) return password;
    const value = process.env[passwordEnvironmentVariable];
    if (value === undefined) throw new Error(`the environment variable ${passwordEnvironmentVariable} is not set`);
    return value;
  });
}
