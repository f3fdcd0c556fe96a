import type { LogEvent } from '../../events/log-event';
import type { OwnKeys } from '../../text/unique-keys';
import type { Member } from './compile-template';
import { readsOf } from './pieces';

/**
 * Compiles the pieces of each flattening member of an object, so that they never write a key that the object already
 * has.
 */
export function flattenMembers(members: readonly Member<LogEvent>[]): Member<LogEvent>[] {
  const fixed = members.filter(({ flattening }) => !flattening);
  const own: OwnKeys = new Map(fixed.map(({ name, present }) => [name, present ?? true]));
  const groups = members.flatMap(({ flattening }) => flattening ?? []).sort((a, b) => a.rank - b.rank);
  // An optional member's key is in use only when that member is present, so its inputs count as inputs here too.
  const readsOfOptional = readsOf(fixed.flatMap(({ present, pieces }) => (present ? pieces : [])));

  return members.map((member) => {
    const { flattening } = member;
    if (!flattening) return member;
    const before = groups.slice(0, groups.indexOf(flattening));
    const reads = before.reduce((all, group) => all | group.reads, flattening.reads | readsOfOptional);
    return { ...member, pieces: [{ reads, render: flattening.compileMembers(own, before) }] };
  });
}
