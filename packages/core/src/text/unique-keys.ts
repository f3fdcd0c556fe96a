// Parsers disagree about an object that has a key twice: most keep the last value, and Elasticsearch refuses the whole
// record. So where a name from the application is taken, it gets `_` added until it is free: `message_`.
import type { LogEvent } from '../events/log-event';

/** The keys that a layout writes itself. Each has a test of whether this event has it, or `true` if all do. */
export type OwnKeys = ReadonlyMap<string, true | ((event: LogEvent) => boolean)>;

/** Members of a JSON object whose keys are not known until the event, such as its context data. */
export interface EntryGroup {
  keysOf(event: LogEvent): readonly string[];
  /** The name under which a key is written; undefined if it is left out. */
  nameOf(key: string): string | undefined;
  /** Set if two keys may get the same name. */
  readonly merges?: boolean;
}

/** Gives the names for a group's keys, in their order; or undefined if each keeps its own, as is usual. */
export type Renamer = (event: LogEvent) => readonly (string | undefined)[] | undefined;

export function unusedName(name: string, used: { has(name: string): boolean }): string {
  while (used.has(name)) name += '_';
  return name;
}

/** `before` are the groups of the same object that have the first claim to a name. */
export function createRenamer(group: EntryGroup, own: OwnKeys, before: readonly EntryGroup[] = []): Renamer {
  function mayClash(event: LogEvent): boolean {
    const keys = group.keysOf(event);
    if (keys.length === 0) return false;
    if (group.merges) return true;
    for (let index = 0; index < keys.length; index++) {
      const name = group.nameOf(keys[index]!);
      if (name !== undefined && own.has(name)) return true;
    }
    for (let index = 0; index < before.length; index++) if (before[index]!.keysOf(event).length > 0) return true;
    return false;
  }

  return (event) => {
    if (!mayClash(event)) return undefined;
    const used = new Set<string>();
    for (const [name, isPresent] of own) if (isPresent === true || isPresent(event)) used.add(name);
    for (const earlier of before) claimNames(earlier, event, used);
    const names = claimNames(group, event, used);
    const keys = group.keysOf(event);
    return names.some((name, index) => name !== group.nameOf(keys[index]!)) ? names : undefined;
  };
}

/** Free names are claimed first, so that a key which is really called `message_` keeps that name. */
function claimNames(group: EntryGroup, event: LogEvent, used: Set<string>): (string | undefined)[] {
  const names = group.keysOf(event).map((key) => group.nameOf(key));
  const isFree = names.map((name) => name === undefined || (!used.has(name) && Boolean(used.add(name))));
  return names.map((name, index) => {
    if (isFree[index]) return name;
    const free = unusedName(name!, used);
    used.add(free);
    return free;
  });
}
