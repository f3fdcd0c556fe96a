import type { ConfigNode } from '@decaflog/core/plugins';
import { credentialsIn, isSecretName } from '@decaflog/core/status';
import { writtenAttributes } from '../plugins/written-attributes';
import { secretAttributes } from './secret-attributes';

const LOOKUP = /\$\{(?:\w+:(?!-))?([^:${}]+)(?::-([^${}]*))?/g;
const URL_PATH = /:\/\/[^\s/?]*([^\s?]*)/g;
/** A URL path segment that is at least this long and contains a digit is treated as a webhook token. */
const TOKEN_LENGTH = 16;
/** In these attributes, `password=…` describes text to print or search for, and is not a credential. */
const DESCRIBES_TEXT = /pattern$|^(regex|replacement|text|header|footer|keys)$/i;

/** An element, and its attributes with their lookups resolved if it was built. */
export interface Setting {
  readonly node: ConfigNode;
  /** If it is given, the values of HTTP headers count as secret regardless of their names. */
  readonly parent?: ConfigNode | undefined;
  readonly resolved?: Readonly<Record<string, unknown>>;
}

/** The credentials inside an attribute such as a URL, a connection string or a JAAS line. */
export function credentialsInAttribute(name: string, value: string): string[] {
  if (DESCRIBES_TEXT.test(name)) return [];
  return credentialsIn(value, { isSetting: true }).map(([start, end]) => value.slice(start, end));
}

/**
 * The passwords and tokens that a configuration contains or looks up. `lookUp` returns the result of a lookup for a
 * key.
 */
export function secretValues(settings: readonly Setting[], lookUp: (key: string) => string | undefined): Set<string> {
  const properties = settings
    .filter(({ node }) => /^property$/i.test(node.name))
    .map(({ node }) => writtenAttributes(node));
  const answersTo = (key: string): (string | undefined)[] => [
    lookUp(key),
    ...properties.filter((each) => each.get('name')?.value === key).map((each) => each.get('value')?.value),
  ];

  /** Secrets as they are written, perhaps with lookups. */
  const texts = new Set<string>();
  const add = (text: unknown): void => void (typeof text === 'string' && texts.add(text));
  const search = (name: string, text: unknown): void => {
    if (typeof text !== 'string') return;
    for (const [, key, fallback] of text.matchAll(LOOKUP)) {
      if (isSecretName(key!)) [fallback, ...answersTo(key!)].forEach(add);
      else addCredentials(name, lookUp(key!) ?? '');
    }
    addCredentials(name, text);
  };
  const addCredentials = (name: string, text: string): void => {
    // In `user:password`, only the password is hidden, because the user name may be an ordinary word that appears
    // elsewhere.
    for (const found of credentialsInAttribute(name, text))
      add(text.includes(`://${found}@`) ? found.replace(/^(?:\$\{[^}]*\}|[^:])*:/, '') : found);
    for (const [, path = ''] of text.matchAll(URL_PATH))
      for (const step of path.split('/'))
        if (step.length >= TOKEN_LENGTH && /^[\w-]+$/.test(step) && /\d/.test(step)) add(step);
  };

  for (const { node, parent, resolved = {} } of settings) {
    for (const [key, { value }] of writtenAttributes(node)) search(key, value);
    for (const [key, value] of Object.entries(resolved)) search(key, value);
    for (const [key, { value, isCredential }] of secretAttributes(node, parent))
      if (isCredential) [value, resolved[key]].forEach(add);
  }
  const values = new Set<string>();
  for (const text of texts) {
    for (const [, key, fallback] of text.matchAll(LOOKUP)) [fallback, ...answersTo(key!)].forEach(add);
    if (text.includes('${')) continue;
    values.add(text.trim());
    add(/^(?:Bearer|Basic|Token|Splunk|ApiKey) +(\S+)$/i.exec(text)?.[1]);
  }
  for (const word of ['', 'true', 'false', 'null']) values.delete(word);
  return values;
}
