import type { LogEvent } from '../../events/log-event';
import type { PluginContext } from '../../plugins/plugin-context';
import type { Escape } from '../../text/escape-json';
import type { JsonNode } from '../../text/json-node';
import type { EntryGroup, OwnKeys } from '../../text/unique-keys';
import type { Piece } from './pieces';
import type { ResolverOptions } from './resolver-options';

/** What a node of a template writes. */
export interface Resolver<T = LogEvent> {
  /** The pieces of one JSON value. The list is empty if the resolver is `flattening`. */
  readonly pieces: readonly Piece<T>[];
  /**
   * Whether the enclosing object includes this member: always if undefined, and never if false. A function must not
   * depend on any input that `pieces` do not declare.
   */
  readonly present?: false | ((subject: T) => boolean);
  readonly flattening?: Flattening;
}

/** A resolver that writes any number of members into the object around it. */
export interface Flattening extends EntryGroup {
  readonly reads: number;
  /** If two flattening resolvers write the same key, the one with the lower rank keeps it and the other is renamed. */
  readonly rank: number;
  /**
   * Returns a function that writes each member with a comma before it. A key is renamed if the object itself or one of
   * the groups `before` this one has it.
   */
  compileMembers(own: OwnKeys, before: readonly EntryGroup[]): (event: LogEvent) => string;
}

/** The settings of a layout that its resolvers follow. */
export interface TemplateSettings {
  readonly context: PluginContext;
  readonly escape: Escape;
  readonly maxStringLength: number;
  readonly truncatedStringSuffix: string;
  readonly locationInfoEnabled: boolean;
  readonly stackTraceEnabled: boolean;
  readonly stackTraceElementTemplate: JsonNode;
}

/** The resolvers available in one kind of template: an event template or a stack frame template. */
export interface ResolverSet<T> {
  readonly resolvers: ReadonlyMap<string, ResolverFactory<T>>;
  /** Compiles a template string that contains a `${…}` lookup. */
  readonly lookUp: (text: string, settings: TemplateSettings) => Resolver<T>;
}

export type ResolverFactory<T = LogEvent> = (options: ResolverOptions, settings: TemplateSettings) => Resolver<T>;

/** A resolver with no value. It is omitted from objects, and written as null in arrays. */
export const ABSENT: Resolver<unknown> = { pieces: ['null'], present: false };

export const constant = (json: string | number): Resolver<unknown> => ({ pieces: [String(json)] });

export const computed = <T = LogEvent>(reads: number, render: (subject: T) => string): Resolver<T> => ({
  pieces: [{ reads, render }],
});

/** A resolver for a string. Its quotes are separate constants, so that they can be joined with adjacent constants. */
export const computedString = <T = LogEvent>(reads: number, escaped: (subject: T) => string): Resolver<T> => ({
  pieces: ['"', { reads, render: escaped }, '"'],
});

/** A resolver for an optional property of the event. It is absent when `read` returns undefined. */
export function optionalValue<V>(
  reads: number,
  read: (event: LogEvent) => V | undefined,
  json: (value: V) => string,
): Resolver {
  const render = (event: LogEvent): string => {
    const value = read(event);
    return value === undefined ? 'null' : json(value);
  };
  return { ...computed(reads, render), present: (event) => read(event) !== undefined };
}
