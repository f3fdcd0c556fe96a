// Parsers disagree about an object that has a key twice: most keep the last value, and Elasticsearch rejects the whole
// record. So when a key from the application is already in use, `_` is appended until it is unique, as in `message_`.
import type { LogEvent } from '../events/log-event';

/**
 * The keys that a layout writes itself. Each maps to a test of whether an event has that key, or to `true` if every
 * event does.
 */
export type OwnKeys = ReadonlyMap<string, true | ((event: LogEvent) => boolean)>;

/** Members of a JSON object whose keys are not known until the event, such as its context data. */
export interface EntryGroup {
  keysOf(event: LogEvent): readonly string[];
  /** The name under which a key is written; undefined if it is left out. */
  nameOf(key: string): string | undefined;
  /** Set if two keys may get the same name. */
  readonly merges?: boolean;
}

/** Returns the output names of a group's keys, in order, or undefined in the usual case that none has to be renamed. */
export type Renamer = (event: LogEvent) => readonly (string | undefined)[] | undefined;

export function unusedName(name: string, used: { has(name: string): boolean }): string {
  while (used.has(name)) name += '_';
  return name;
}

export function haveKeys(groups: readonly EntryGroup[], event: LogEvent): boolean {
  for (let index = 0; index < groups.length; index++) if (groups[index]!.keysOf(event).length > 0) return true;
  return false;
}

/** `before` are the other groups of the same object that take precedence when two use the same name. */
export function createRenamer(group: EntryGroup, own: OwnKeys, before: readonly EntryGroup[] = []): Renamer {
  function mayClash(event: LogEvent): boolean {
    const keys = group.keysOf(event);
    if (keys.length === 0) return false;
    if (group.merges) return true;
    for (let index = 0; index < keys.length; index++) {
      const name = group.nameOf(keys[index]!);
      if (name !== undefined && own.has(name)) return true;
    }
    return haveKeys(before, event);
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
