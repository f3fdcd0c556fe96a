import { definePlugin, type Plugin } from '../plugins/define-plugin';

const textLookup = (name: string, description: string, lookup: (key: string) => string): Plugin =>
  definePlugin({ kind: 'lookup', name, description, create: () => ({ fromKey: true, lookup }) });

export const lowerLookup = textLookup('lower', 'The key in lower case.', (key) => key.toLowerCase());
export const upperLookup = textLookup('upper', 'The key in upper case.', (key) => key.toUpperCase());
export const base64Lookup = { ...textLookup('base64', 'The key, decoded from Base64.', decodeBase64), extension: true };

function decodeBase64(key: string): string {
  if (!/^[\w+/-]*={0,2}$/.test(key)) throw new Error('it is not Base64');
  return Buffer.from(key, 'base64').toString();
}
