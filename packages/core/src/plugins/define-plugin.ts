import { flag, text, type Attribute } from './attributes';
import { optional, type Slot } from './elements';
import type { AnyKind, ProductOf } from './kinds';
import type { PluginContext } from './plugin-context';
import type { PluginTraits } from './traits';

type Attributes = Record<string, { readonly spec: Attribute<unknown>['spec'] }>;
type Slots = Record<string, Slot<unknown>>;

/** The values that `create` receives for the attribute declarations `A` and the element declarations `E`. */
export type ValuesOf<A, E = unknown> = {
  [N in keyof A]: A[N] extends Attribute<infer T> ? T : never;
} & { [N in keyof E]: E[N] extends Slot<infer T> ? T : never };

/**
 * The object that `create` returns may have these methods. Open files, sockets and timers in `start` and not in
 * `create`, because `decaflog check` builds a configuration without running it. Children start before their parent and
 * stop after it.
 */
export interface Lifecycle {
  /** If this throws for an appender, the error is reported and the appender receives no events. */
  start?(): void;
  stop?(): void | Promise<void>;
}

interface PluginDefinition<K, A, E> {
  readonly kind: K;
  /** The element's name. For a converter it is the word after `%`, and for a lookup it is the prefix. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** A one-sentence description, for the reference and the XML schema. */
  readonly description?: string;
  readonly attributes?: A;
  readonly elements?: E;
  /** Children of this kind are not built beforehand. `create` finds their nodes in `context.deferred`. */
  readonly defers?: AnyKind;
  /** @internal Marks a plugin that only decaflog has. Its attributes then need no mark of their own. */
  readonly extension?: boolean;
  /**
   * @internal Other names that only decaflog accepts on this element: its aliases, the aliases of its attributes, the
   * keys of its `elements`, and the `ignoreExceptions` and `filter` that every appender gets.
   */
  readonly extensionNames?: readonly string[];
  /** @internal The Maven artifact, as `group:name`, that gives Log4j this plugin, if log4j-core does not have it. */
  readonly javaArtifact?: string;
  /** @internal Loads the library that `start` will need, for an element that is built only at a later event. */
  readonly preload?: () => unknown;
  /** @internal What `decaflog check` may assume about this plugin. */
  readonly traits?: PluginTraits<ValuesOf<A, E>>;
  /**
   * Builds the plugin's object. To leave the element out, throw an Error that says why, or report the reason with
   * `context.error` and return undefined.
   */
  create(
    values: ValuesOf<A, E> & (K extends 'appender' ? { name: string; ignoreExceptions: boolean } : unknown),
    context: PluginContext,
  ): (ProductOf<K> & (ProductOf<K> extends object ? Lifecycle : unknown)) | undefined;
}

/** A plugin as `definePlugin` returns it, ready for `registerPlugin`. */
export interface Plugin {
  readonly kind: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly attributes: Readonly<Attributes>;
  readonly elements: Readonly<Slots>;
  readonly defers: string | undefined;
  /** @internal */
  readonly extension?: boolean;
  /** @internal */
  readonly extensionNames?: readonly string[];
  /** @internal */
  readonly javaArtifact?: string;
  /** @internal */
  readonly preload?: () => unknown;
  /** @internal */
  readonly traits?: PluginTraits;
  create(values: Record<string, unknown>, context: PluginContext): unknown;
}

const APPENDER_ATTRIBUTES = {
  name: text('The name by which other elements refer to this appender').required(),
  ignoreExceptions: flag('If false, the logging call throws when this appender fails', true).default(true),
};
const APPENDER_ELEMENTS = { filter: optional('filter', 'Decides which events this appender accepts') };

/**
 * Defines an element, a pattern converter or a lookup. `kind` decides what `create` must return; see `PluginKinds`. An
 * appender automatically gets the attributes `name` and `ignoreExceptions`, and can have a filter.
 * @example
 * const shortFilter = definePlugin({
 *   kind: 'filter',
 *   name: 'ShortFilter',
 *   attributes: { max: attribute.integer('The longest text that matches').default(80), ...matchResults },
 *   create: ({ max, onMatch, onMismatch }) => ({ filter: (event) => (event.text.length <= max ? onMatch : onMismatch) }),
 * });
 */
export function definePlugin<
  K extends AnyKind,
  A extends Attributes = Record<never, never>,
  E extends Slots = Record<never, never>,
>(definition: PluginDefinition<K, A, E>): Plugin {
  const { kind, name, aliases = [], description = '', attributes = {}, elements = {}, defers } = definition;
  const isAppender = kind === 'appender';
  return {
    kind,
    name,
    aliases,
    description,
    attributes: isAppender ? { ...APPENDER_ATTRIBUTES, ...attributes } : attributes,
    elements: isAppender ? { ...elements, ...APPENDER_ELEMENTS } : elements,
    defers,
    extension: definition.extension,
    extensionNames: definition.extensionNames,
    javaArtifact: definition.javaArtifact,
    preload: definition.preload,
    traits: definition.traits as Plugin['traits'],
    create: definition.create as Plugin['create'],
  };
}
