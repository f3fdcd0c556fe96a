import { flag, text, type Attribute } from './attributes';
import { optional, type Slot } from './elements';
import type { AnyKind, ProductOf } from './kinds';
import type { PluginContext } from './plugin-context';
import type { PluginTraits } from './traits';

type Attributes = Record<string, { readonly spec: Attribute<unknown>['spec'] }>;
type Slots = Record<string, Slot<unknown>>;

/** What `create` receives for these declarations. */
export type ValuesOf<A, E = unknown> = {
  [N in keyof A]: A[N] extends Attribute<infer T> ? T : never;
} & { [N in keyof E]: E[N] extends Slot<infer T> ? T : never };

/**
 * Any product may have these. `create` only prepares, since tools build a configuration without running it: files,
 * sockets and timers belong in `start`. Children start before their parent, and stop after it.
 */
export interface Lifecycle {
  /** If an appender's throws, that is reported and the appender is left out. */
  start?(): void;
  stop?(): void | Promise<void>;
}

export interface PluginDefinition<K, A, E> {
  readonly kind: K;
  /** The element's name; for a converter the word after `%`; for a lookup its prefix. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One sentence, for the reference and the schema. */
  readonly description?: string;
  readonly attributes?: A;
  readonly elements?: E;
  /** Children of this kind are not built for `create`, which finds them in `context.deferred`. */
  readonly defers?: AnyKind;
  /** @internal Loads the library that `start` will need, for an element that is built only at a later event. */
  readonly preload?: () => unknown;
  /** @internal What `decaflog check` may assume about this plugin. */
  readonly traits?: PluginTraits<ValuesOf<A, E>>;
  /** Throws, or reports and returns undefined, to be left out. */
  create(
    values: ValuesOf<A, E> & (K extends 'appender' ? { name: string; ignoreExceptions: boolean } : unknown),
    context: PluginContext,
  ): (ProductOf<K> & (ProductOf<K> extends object ? Lifecycle : unknown)) | undefined;
}

/** A declaration with its types erased, as the registry holds it. */
export interface Plugin {
  readonly kind: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly description: string;
  readonly attributes: Readonly<Attributes>;
  readonly elements: Readonly<Slots>;
  readonly defers: string | undefined;
  /** @internal */
  readonly preload?: () => unknown;
  /** @internal */
  readonly traits?: PluginTraits;
  create(values: Record<string, unknown>, context: PluginContext): unknown;
}

const APPENDER_ATTRIBUTES = {
  name: text('The name that references use').required(),
  ignoreExceptions: flag('If false, a failure to append is thrown at the caller', true).default(true),
};
const APPENDER_ELEMENTS = { filter: optional('filter', 'Decides which events this appender takes') };

/**
 * Declares an element, converter or lookup. Every appender gets `name`, `ignoreExceptions` and a filter by itself.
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
    preload: definition.preload,
    traits: definition.traits as Plugin['traits'],
    create: definition.create as Plugin['create'],
  };
}
