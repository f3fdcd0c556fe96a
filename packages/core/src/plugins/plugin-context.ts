import type { AppenderHandle } from '../appenders/appender-handle';
import type { AppenderReference } from '../appenders/appender-reference';
import type { Substitutor } from '../lookups/lookup';
import type { ConfigNode, Position } from './config-node';
import type { Lifecycle } from './define-plugin';
import type { ChildKind, ChildOf } from './kinds';

/** Facts about the configuration that an element belongs to. */
export interface ConfigurationInfo {
  readonly name: string;
  /** The path or URL that it was read from, or undefined if it was passed as a string. */
  readonly location: string | undefined;
  /**
   * True if it was fetched over a network. It may then contain scripts only if `log4j2.Script.enableLanguages` allows.
   */
  readonly remote: boolean;
  /** How long `stop` may wait for pending events, in milliseconds. */
  readonly shutdownTimeout: number;
  /** The values for `${name}`, as written. Scripts may change them. */
  readonly properties: Map<string, string>;
}

/** An appender from `buildAppender`. The plugin that built it must start and stop it. */
export interface LateAppender extends Required<Lifecycle> {
  readonly handle: AppenderHandle;
}

/**
 * The second argument of `create`: the plugin's access to its element and configuration. It stays valid for as long as
 * the configuration runs.
 */
export interface PluginContext {
  readonly node: ConfigNode;
  /** The children that were not built because of the plugin's `defers`. */
  readonly deferred: readonly ConfigNode[];
  readonly configuration: ConfigurationInfo;
  /**
   * Resolves lookups, for example for each event. Attribute values have already been through it once, so what the file
   * writes as `$${…}` reaches `create` as `${…}`.
   */
  readonly substitutor: Substitutor;

  /** The position of `attribute` in the file, or of the element if there is no such attribute. */
  position(attribute?: string): Position;
  /** Reports a mistake in the configuration. The message is prefixed with the element's name and position. */
  error(message: string, attribute?: string): void;
  warn(message: string, attribute?: string): void;
  /** @internal Reports that the element needs a plugin that is missing. It is printed whatever `status` says. */
  reportMissing(level: 'ERROR' | 'WARN', message: string, attribute?: string): void;

  /**
   * Call this if the plugin reads context data, so that each HTTP request gets its own ThreadContext from the start.
   */
  readsContext(): void;
  /**
   * Returns the value that all elements of this configuration share under `key`. The first call creates it with `make`.
   */
  shared<T>(key: symbol, make: () => T): T;

  /**
   * Builds another plugin as if it were a child element with these attributes, such as a default layout. Lookups in the
   * attributes are not resolved. Returns undefined if there is no such plugin or it could not be built.
   */
  create<K extends ChildKind>(kind: K, name: string, attributes?: Record<string, string>): ChildOf<K> | undefined;
  /** The names and aliases of all plugins of a kind. */
  namesOf(kind: ChildKind): readonly string[];
  /** @internal The kind of the element with this name, or undefined if there is none. */
  kindOf(name: string): string | undefined;
  /**
   * Creates a reference to the appender with this name. It is linked after all appenders are built, and a missing
   * appender is reported at `attribute`.
   */
  refer(name: string, attribute?: string): AppenderReference;
  /** @internal Announces that `buildAppender` will be called for `node` at an event, so that its code is loaded now. */
  buildsLater(node: ConfigNode): void;
  /** Builds an appender from a node in `deferred`. If `resolve` is given, it resolves the lookups of each attribute. */
  buildAppender(node: ConfigNode, resolve?: (value: string, attribute: string) => string): LateAppender | undefined;
}
