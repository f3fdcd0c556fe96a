import type { LogEvent } from '../../events/log-event';
import type { PluginContext } from '../../plugins/plugin-context';
import type { Escape } from '../../text/escape-json';
import type { JsonNode } from '../../text/json-node';
import type { EntryGroup, Renamer } from '../../text/unique-keys';
import type { Piece } from './pieces';
import type { ResolverOptions } from './resolver-options';

/** What a node of a template writes. */
export interface Resolver<T = LogEvent> {
  /** A JSON value. It is empty if the resolver is `flattening`. */
  readonly pieces: readonly Piece<T>[];
  /** Whether an object has this member: always if undefined, never if false. It reads no more than `pieces` do. */
  readonly present?: false | ((subject: T) => boolean);
  readonly flattening?: Flattening;
}

/** A resolver that writes any number of members into the object around it. */
export interface Flattening extends EntryGroup {
  readonly reads: number;
  /** Of two that give one name, the one with the lower rank keeps it. */
  readonly rank: number;
  /** Writes each member with a comma before it. `names` replace those of `nameOf`. */
  members(event: LogEvent, names: ReturnType<Renamer>): string;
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

/** The resolvers of one kind of template: that of events, or that of stack frames. */
export interface Vocabulary<T> {
  readonly resolvers: ReadonlyMap<string, ResolverFactory<T>>;
  /** For a string with `${…}`. */
  readonly lookUp: (text: string, settings: TemplateSettings) => Resolver<T>;
}

export type ResolverFactory<T = LogEvent> = (options: ResolverOptions, settings: TemplateSettings) => Resolver<T>;

/** Left out of objects, and null in arrays. */
export const ABSENT: Resolver<unknown> = { pieces: ['null'], present: false };

export const constant = (json: string | number): Resolver<unknown> => ({ pieces: [String(json)] });

export const computed = <T = LogEvent>(reads: number, render: (subject: T) => string): Resolver<T> => ({
  pieces: [{ reads, render }],
});

/** A string. Its quotes are constants, so that they join their neighbours. */
export const computedString = <T = LogEvent>(reads: number, escaped: (subject: T) => string): Resolver<T> => ({
  pieces: ['"', { reads, render: escaped }, '"'],
});

/** A value made from something that an event may lack, and absent if it does. */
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
