import type { ConfigNode } from '@decaflog/core/plugins/config-node';
import { SystemProperties } from 'decaflog';
import { writtenAttributes, type Element } from '../inspect/element';
import { isSecretName, secretAttributes } from './secret-names';

const LOOKUP = /\$\{(?:\w+:(?!-))?([^:${}]+)(?::-([^${}]*))?/g;
const URL_PARTS = /:\/\/(?:([^\s/]*)@)?[^\s/?]*([^\s?]*)\??(\S*)/g;
/** A step of a URL's path that is as long as this, and has a digit, is taken for a web hook's token. */
const TOKEN_LENGTH = 16;

/** The passwords and tokens that a configuration holds or looks up. */
export function secretValues(nodes: readonly ConfigNode[], elements: readonly Element[]): Set<string> {
  const values = new Set<string>();
  const properties = nodes.filter(({ name }) => /^property$/i.test(name)).map(writtenAttributes);
  const answersTo = (key: string): (string | undefined)[] => [
    SystemProperties.get(key),
    ...properties.filter((each) => each.get('name')?.value === key).map((each) => each.get('value')?.value),
  ];

  const followed = new Set<string>();
  const add = (text: unknown): void => {
    if (typeof text !== 'string' || followed.has(text)) return;
    followed.add(text);
    for (const [, key, fallback] of text.matchAll(LOOKUP)) [fallback, ...answersTo(key!)].forEach(add);
    if (text.includes('${')) return;
    values.add(text.trim());
    add(/^(?:Bearer|Basic|Token|Splunk|ApiKey) +(\S+)$/i.exec(text)?.[1]);
    add(/password\s*=\s*"([^"]+)"/i.exec(text)?.[1]);
  };
  const search = (text: unknown): void => {
    if (typeof text !== 'string') return;
    for (const [, key, fallback] of text.matchAll(LOOKUP))
      if (isSecretName(key!)) [fallback, ...answersTo(key!)].forEach(add);
    for (const [, user, path = '', query = ''] of text.matchAll(URL_PARTS)) {
      add(user?.slice(user.indexOf(':') + 1));
      path
        .split('/')
        .filter((step) => step.length >= TOKEN_LENGTH && /^[\w-]*\d[\w-]*$/.test(step))
        .forEach(add);
      for (const [, name, value] of query.matchAll(/([^&;=]+)=([^&;]+)/g))
        if (name === 'key' || isSecretName(name!)) add(value);
    }
  };

  const parents = new Map(nodes.flatMap((parent) => parent.children.map((child) => [child, parent] as const)));
  for (const node of nodes) {
    for (const { value } of writtenAttributes(node).values()) search(value);
    for (const { value, isCredential } of secretAttributes(node, parents.get(node)).values())
      if (isCredential) add(value);
  }
  for (const { node, parent, values: resolved } of elements) {
    Object.values(resolved).forEach(search);
    for (const [key, { isCredential }] of secretAttributes(node, parent?.node)) if (isCredential) add(resolved[key]);
  }
  for (const word of ['', 'true', 'false']) values.delete(word);
  return values;
}
