import { readText } from '../../environment/decode-text';
import { findResource } from '../../environment/resources';
import { didYouMean } from '../../status/did-you-mean';
import type { JsonNode } from '../../text/json-node';
import { lazyModule } from '../../platform/lazy-module';
import { toJsonNode } from '../../messages/to-json-node';
import { BUILT_IN_TEMPLATES } from './built-in-templates';

/** A separate module, so that a configuration which uses only built-in templates does not load the JSON parser. */
const reader = lazyModule(
  'the JSON reader',
  () => require('../../text/read-json') as typeof import('../../text/read-json'),
);

export const parseTemplateJson = (text: string): JsonNode => reader().readJson(text);

/** Puts `origin` before the message of whatever `action` throws. */
export function withOrigin<T>(origin: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Error(`${origin}: ${(error as Error).message}`, { cause: error });
  }
}

/** The template at a `classpath:` or `file:` URI, or at a path. */
export function loadTemplate(uri: string, charset: string | undefined, warn: (message: string) => void): JsonNode {
  if (/^https?:/i.test(uri)) throw new Error(`the template ${uri} is not fetched; use classpath: or file:`);
  const file = findResource(uri);
  if (file !== undefined) {
    return withOrigin(file, () =>
      parseTemplateJson(readText(file, { charset, warn: (message) => warn(`${file}: ${message}`) })),
    );
  }
  const name = /^classpath:\/?(.*)/i.exec(uri)?.[1];
  if (name !== undefined && Object.hasOwn(BUILT_IN_TEMPLATES, name)) return toJsonNode(BUILT_IN_TEMPLATES[name]);
  const builtIn = Object.keys(BUILT_IN_TEMPLATES).map((name) => `classpath:${name}`);
  throw new Error(`the template ${uri} was not found${didYouMean(uri, builtIn)}`);
}
