import { registry, runtime } from '@decaflog/config';
import {
  custom,
  decimal,
  flag,
  integer,
  keyValuePairKind,
  level,
  many,
  one,
  oneOf,
  optional,
  text,
  type KeyValuePair,
  type Plugin,
  type Slot,
} from '@decaflog/core/plugins';
import { guardPlugin } from './guards/guard-plugin';

/**
 * Declares the attributes of a plugin.
 * @example
 * const attributes = { max: attribute.integer('The longest text that matches').default(80) };
 */
export const attribute = { text, integer, decimal, flag, level, oneOf, custom };

/**
 * Declares the child elements of a plugin.
 * @example
 * const elements = { layout: element.optional('layout', 'Formats each event') };
 */
export const element = {
  optional,
  one,
  many,
  /** Declares any number of KeyValuePair children. */
  pairs: (description: string): Slot<KeyValuePair[]> => many(keyValuePairKind, description),
};

/**
 * Makes a plugin from `definePlugin` available to configurations. Call it before the first `getLogger`. If you call it
 * later, a configuration that may have needed the plugin is loaded again.
 * @example
 * registerPlugin(shortFilter);
 */
export function registerPlugin(plugin: Plugin): void {
  if (typeof plugin?.create !== 'function' || typeof plugin.name !== 'string' || !Array.isArray(plugin.aliases))
    throw new TypeError('registerPlugin takes the result of definePlugin');
  registry.add(guardPlugin(plugin));
  runtime.pluginAdded(plugin.kind);
}
