import type { AppenderHandle } from '../appenders/appender-handle';
import type { AppenderReference } from '../appenders/appender-reference';
import type { Substitutor } from '../lookups/lookup';
import type { ConfigNode, Position } from './config-node';
import type { Lifecycle } from './define-plugin';
import type { ChildKind, ChildOf } from './kinds';

/** The configuration that an element belongs to. */
export interface ConfigurationInfo {
  readonly name: string;
  /** The path or URL it was read from; undefined if it was given as text. */
  readonly location: string | undefined;
  /** It came over a network, so it may hold scripts only where `log4j2.Script.enableLanguages` allows. */
  readonly remote: boolean;
  /** How long `stop` may take to drain, in milliseconds. */
  readonly shutdownTimeout: number;
  /** The values for `${name}`, as written. Scripts may change them. */
  readonly properties: Map<string, string>;
}

/** An appender that was built after the rest. Its owner starts and stops it. */
export interface LateAppender extends Required<Lifecycle> {
  readonly handle: AppenderHandle;
}

/** What `create` may use. It stays valid for as long as the configuration runs. */
export interface PluginContext {
  readonly node: ConfigNode;
  /** The children that `defers` held back. */
  readonly deferred: readonly ConfigNode[];
  readonly configuration: ConfigurationInfo;
  /** For what is resolved per event. Attribute values have been through it once, so `$${…}` is now `${…}`. */
  readonly substitutor: Substitutor;

  /** Where `attribute` stands, or else the element. */
  position(attribute?: string): Position;
  /** Reports a mistake in the file. The element's name and position are put in front. */
  error(message: string, attribute?: string): void;
  warn(message: string, attribute?: string): void;
  /** @internal Reports that the element needs a plugin that is missing. It is printed whatever `status` says. */
  reportMissing(level: 'ERROR' | 'WARN', message: string, attribute?: string): void;

  /** Call it if the product reads context data, so that requests have their scopes from the start. */
  readsContext(): void;
  /** One value per configuration and key, made on first use. */
  shared<T>(key: symbol, make: () => T): T;

  /** Builds a plugin as if it stood here as a child with these attributes: a default layout, say, or a converter. */
  create<K extends ChildKind>(kind: K, name: string, attributes?: Record<string, string>): ChildOf<K> | undefined;
  /** The names and aliases of all plugins of a kind. */
  namesOf(kind: ChildKind): readonly string[];
  /** @internal The kind of the element of this name; undefined if there is none. */
  kindOf(name: string): string | undefined;
  /** A reference to an appender, linked once all are built. A dangling one is reported at `attribute`. */
  refer(name: string, attribute?: string): AppenderReference;
  /** @internal Says that `buildAppender` will be called for `node` at an event, so that all it needs is loaded now. */
  buildsLater(node: ConfigNode): void;
  /** Builds a deferred appender. `resolve` replaces the lookups of each attribute, in place of the usual way. */
  buildAppender(node: ConfigNode, resolve?: (value: string, attribute: string) => string): LateAppender | undefined;
}
