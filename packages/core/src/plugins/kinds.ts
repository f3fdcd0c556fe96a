import type { Appender } from '../appenders/appender';
import type { AppenderHandle } from '../appenders/appender-handle';
import type { AppenderRef } from '../appenders/appender-reference';
import type { PathCondition } from '../appenders/file/actions/conditions/path-condition';
import type { RolloverAction } from '../appenders/file/actions/rollover-action';
import type { PathSorter } from '../appenders/file/actions/sort-by-modification-time';
import type { TriggeringPolicy } from '../appenders/file/policies/triggering-policy';
import type { RewritePolicy } from '../appenders/rewrite/rewrite-policy';
import type { PurgePolicy } from '../appenders/routing/idle-purge-policy';
import type { Filter } from '../filters/filter';
import type { Layout } from '../layouts/layout';
import type { Converter } from '../layouts/pattern/converter';
import type { PatternMatch, PatternSelector } from '../layouts/pattern/pattern-selector';
import type { Lookup } from '../lookups/lookup';
import type { Script } from '../scripts/script';
import type { Arbiter } from './arbiter';
import type { KeyValuePair, Property } from './pairs';

/**
 * The kinds of plugin that you can define, and what `create` returns for each. To give your own plugin child elements
 * of a new kind, add that kind to this interface.
 * @example
 * declare module 'decaflog' {
 *   interface PluginKinds {
 *     acmeLabel: { name: string; value: string };
 *   }
 * }
 */
export interface PluginKinds {
  filter: Filter;
  appender: Appender;
  layout: Layout;
  converter: Converter;
  lookup: Lookup;
  rewritePolicy: RewritePolicy;
  purgePolicy: PurgePolicy;
  triggeringPolicy: TriggeringPolicy;
  rolloverAction: RolloverAction;
  pathCondition: PathCondition;
  pathSorter: PathSorter;
  patternSelector: PatternSelector;
  arbiter: Arbiter;
}

/** Built-in elements that a plugin can take as children. They only carry settings, so no plugin defines another. */
interface ChildOnlyKinds {
  appenderRef: AppenderRef;
  keyValuePair: KeyValuePair;
  property: Property;
  patternMatch: PatternMatch;
  script: Script;
}

declare const product: unique symbol;

/**
 * The name of a kind, with the type `T` that its plugins create. Built-in plugins use these for the kinds that are not
 * public, and where they need more of a product than its public interface.
 */
export type Kind<T> = string & { readonly [product]: T };

export const defineKind = <T>(name: string): Kind<T> => name as Kind<T>;

/** A kind that a plugin can have. */
export type AnyKind = keyof PluginKinds | Kind<unknown>;

/** A kind that a plugin's child elements can have. */
export type ChildKind = AnyKind | keyof ChildOnlyKinds;

/** What `create` returns for a plugin of kind `K`. */
export type ProductOf<K> = K extends Kind<infer T> ? T : K extends keyof PluginKinds ? PluginKinds[K] : never;

/** What a parent receives for a child of kind `K`. An appender comes wrapped in a handle with its name and filter. */
export type ChildOf<K> =
  K extends Kind<infer T>
    ? T
    : K extends 'appender'
      ? AppenderHandle
      : K extends keyof ChildOnlyKinds
        ? ChildOnlyKinds[K]
        : ProductOf<K>;
