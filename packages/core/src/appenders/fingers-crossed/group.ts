import type { RootScope } from '@decaflog/context';
import type { LogEvent } from '../../events/log-event';

/** An event in a group's queue. */
export interface HeldEvent {
  readonly event: LogEvent;
  /** An estimate of the memory that it keeps alive. */
  readonly bytes: number;
  next: HeldEvent | undefined;
}

/** The events that one appender holds for one scope, for one value of its key, or for code outside any scope. */
export class Group {
  /** Once it is true, the group's events go straight through. */
  triggered = false;
  /** How many events it has lost to a limit or to expiry. */
  dropped = 0;
  count = 0;
  oldest: HeldEvent | undefined = undefined;
  newest: HeldEvent | undefined = undefined;
  /** When it was last used, or was found to have ended, by the clock of its store. */
  seconds = 0;
  /** True if it has been used after its scope ended, which shows that code is still running there. */
  outlivesScope = false;
  list: GroupList | undefined = undefined;
  previous: Group | undefined = undefined;
  next: Group | undefined = undefined;

  constructor(
    /** Identifies its store. It is not the store itself, which a long-lived scope would keep alive after a reload. */
    readonly owner: symbol,
    readonly key: string | undefined,
    /** Its scope. With a key, this is the scope that used the key last. */
    public root: RootScope | undefined,
    /** Another appender's group for the same scope. */
    readonly sibling?: Group,
  ) {}
}

/** A doubly linked list of groups, in the order in which they were added. A group is in at most one list. */
export class GroupList {
  first: Group | undefined = undefined;
  last: Group | undefined = undefined;
  /** The number of events in its groups. */
  events = 0;

  /** Moves the group to the end of this list, from wherever it is. */
  add(group: Group): void {
    if (group === this.last) return;
    group.list?.remove(group);
    group.list = this;
    group.previous = this.last;
    if (this.last) this.last.next = group;
    else this.first = group;
    this.last = group;
    this.events += group.count;
  }

  remove(group: Group): void {
    const { previous, next } = group;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    group.list = group.previous = group.next = undefined;
    this.events -= group.count;
  }

  /** Returns a copy, so that the caller can move or remove groups while it iterates. */
  toArray(): Group[] {
    const groups: Group[] = [];
    for (let group = this.first; group; group = group.next) groups.push(group);
    return groups;
  }
}
