// Keeps the events of a FingersCrossed appender within its limits.
//
// Events are not discarded at the moment when their scope ends, because code often goes on after that: it works after
// the response is sent, or it uses callbacks. Nor can we wait for the garbage collector, because a timer or a
// keep-alive connection may keep a scope alive forever. So a regular sweep sorts the groups into lists by how likely
// they are to be needed, and the less likely ones are kept briefly, in small numbers, and only while there is room.
//
// Two things must stay true:
// - Every group that has events or a key is in one of the lists, so the limits cover it.
// - No event of a running scope is dropped for the total limit until a sweep has run and the other lists are empty.
import type { RootScope } from '@decaflog/context';
import type { LogEvent } from '../../events/log-event';
import { Group, GroupList, type HeldEvent } from './group';
import { stateOf } from './watch-scopes';

export interface Limits {
  readonly bufferSize: number;
  readonly maxEvents: number;
  readonly maxSize: number;
  readonly idleSeconds: number;
}

/** At the total limit, the store shrinks to this share of it, so that it does not have to sweep for every event. */
const SHARE_AFTER_TRIM = 0.9;
/** The share of `maxEvents` that scopes may use if we cannot tell whether they have ended. */
const SHARE_OF_UNCERTAIN = 0.1;
const MAX_ENDED_EVENTS = 500;
const MAX_ENDED_SECONDS = 10;
const MIN_EVENTS_BETWEEN_SWEEPS = 500;
/** A sweep checks every running scope, so with many of them it has to be rarer. */
const EVENTS_BETWEEN_SWEEPS_PER_SCOPE = 32;

export class GroupStore {
  /** How many events of running scopes and of keys have been dropped for the total limit. The reader resets it. */
  dropped = 0;
  readonly #id = Symbol();
  readonly #byKey = new Map<string, Group>();
  readonly #outside = new Group(this.#id, undefined, undefined);
  /** Groups whose scope has ended. */
  readonly #ended = new GroupList();
  /** Groups whose scope may or may not have more to do, and the group for events outside any scope. */
  readonly #uncertain = new GroupList();
  /** Groups with a key that no running scope is using. */
  readonly #idleKeys = new GroupList();
  /** Groups whose scope is running, and all that have been used since the last sweep. */
  readonly #active = new GroupList();
  /** The lists in the order in which they give up their events. */
  readonly #lists = [this.#ended, this.#uncertain, this.#idleKeys, this.#active];
  #events = 0;
  #bytes = 0;
  #seconds = 0;
  #untilSweep = MIN_EVENTS_BETWEEN_SWEEPS;

  constructor(public limits: Limits) {}

  get groups(): Group[] {
    return this.#lists.flatMap((list) => list.toArray());
  }

  /** Returns the group for an event with this key and scope, if there is one yet. It changes nothing. */
  find(key: string | undefined, root: RootScope | undefined): Group | undefined {
    if (key !== undefined) return this.#byKey.get(key);
    if (root === undefined) return this.#outside;
    let group = root.attachment as Group | undefined;
    while (group !== undefined && group.owner !== this.#id) group = group.sibling;
    return group;
  }

  /** Adds an event to its group, and drops older events if that exceeds a limit. */
  hold(key: string | undefined, root: RootScope | undefined, held: HeldEvent): void {
    const group = this.#use(key, root);
    if (group.newest) group.newest.next = held;
    else group.oldest = held;
    group.newest = held;
    this.#account(group, 1, held.bytes);
    while (group.count > this.limits.bufferSize) this.#dropOldest(group);
    // An event that is too large by itself must not push out the events of all other groups first.
    while (held.bytes > this.limits.maxSize * SHARE_AFTER_TRIM && group.oldest) this.#evictOldest(group);
    this.#enforceLimits();
  }

  /** Removes and returns a group's events. If the group has a key or a scope, it is triggered from now on. */
  trigger(key: string | undefined, root: RootScope | undefined): { events: LogEvent[]; dropped: number } {
    const group = this.#use(key, root);
    const events: LogEvent[] = [];
    while (group.oldest) events.push(this.#shift(group));
    const { dropped } = group;
    group.dropped = 0;
    // Code outside any scope has no end, so one error there would switch DEBUG on for good.
    group.triggered = group !== this.#outside;
    this.#enforceLimits();
    return { events, dropped };
  }

  /** Records that a triggered group is still in use, so that its key does not expire. */
  touch(group: Group, root: RootScope | undefined): void {
    if (group.key !== undefined) this.#use(group.key, root);
  }

  /** Advances the store's clock and removes the groups that have expired. Call it once a second. */
  tick(): void {
    this.#seconds++;
    this.#sweep();
    const { idleSeconds } = this.limits;
    for (const list of this.#lists) {
      const expiry = this.#seconds - (list === this.#ended ? Math.min(idleSeconds, MAX_ENDED_SECONDS) : idleSeconds);
      for (let group; (group = list.first) && list !== this.#active && group.seconds < expiry;) this.#discard(group);
    }
  }

  clear(): void {
    for (const group of this.groups) this.#discard(group);
  }

  /** Finds or creates a group, and makes it the most recently used one. */
  #use(key: string | undefined, root: RootScope | undefined): Group {
    const group = this.find(key, root) ?? this.#create(key, root);
    group.root = root;
    group.seconds = this.#seconds;
    group.outlivesScope = root?.state === 'ended';
    this.#active.add(group);
    return group;
  }

  #create(key: string | undefined, root: RootScope | undefined): Group {
    if (key === undefined) return (root!.attachment = new Group(this.#id, key, root, root!.attachment as Group));
    const group = new Group(this.#id, key, root);
    this.#byKey.set(key, group);
    this.#bytes += bytesOfKey(key);
    return group;
  }

  #enforceLimits(): void {
    if (this.#exceeds(1)) this.#trim();
    else if (--this.#untilSweep <= 0) this.#sweep();
  }

  /** Triggered keys have no events, so the number of keys is limited too. */
  #exceeds(share: number): boolean {
    const { maxEvents, maxSize } = this.limits;
    return Math.max(this.#events, this.#byKey.size) > Math.ceil(maxEvents * share) || this.#bytes > maxSize * share;
  }

  #trim(): void {
    this.#sweep();
    for (const list of this.#lists) {
      for (let group; (group = list.first) && this.#exceeds(SHARE_AFTER_TRIM);) {
        if (group.oldest) this.#evictOldest(group);
        if (!group.oldest) this.#discard(group);
      }
    }
  }

  /** Moves the groups that no running scope is using out of the active list. */
  #sweep(): void {
    let running = 0;
    for (const group of this.#active.toArray()) {
      const list = this.#listFor(group);
      if (list === this.#active) running++;
      else if (list === undefined) this.#discard(group);
      else {
        if (group.key === undefined) group.seconds = this.#seconds;
        list.add(group);
      }
    }
    this.#untilSweep = Math.max(MIN_EVENTS_BETWEEN_SWEEPS, running * EVENTS_BETWEEN_SWEEPS_PER_SCOPE);
    while (this.#ended.events > MAX_ENDED_EVENTS) this.#discard(this.#ended.first!);
    // One full buffer is always allowed, since that is what a single scope may hold.
    const maxUncertain = Math.max(this.limits.bufferSize, this.limits.maxEvents * SHARE_OF_UNCERTAIN);
    while (this.#uncertain.events > maxUncertain) this.#discard(this.#uncertain.first!);
  }

  /** Returns undefined if the group is no longer needed in any list. */
  #listFor({ key, root, count, seconds, outlivesScope }: Group): GroupList | undefined {
    if (key === undefined ? count === 0 : this.#seconds - seconds > this.limits.idleSeconds) return undefined;
    const state = root && stateOf(root);
    if (state === 'running') return this.#active;
    if (key !== undefined) return this.#idleKeys;
    return state === 'ended' && !outlivesScope ? this.#ended : this.#uncertain;
  }

  /** Drops a group's events and forgets its key. A scope keeps its empty group, which records what it has lost. */
  #discard(group: Group): void {
    while (group.oldest) this.#dropOldest(group);
    group.list!.remove(group);
    if (group.key === undefined) return;
    this.#byKey.delete(group.key);
    this.#bytes -= bytesOfKey(group.key);
  }

  /** Drops an event for the total limit. That is counted unless the event's scope seems to have finished. */
  #evictOldest(group: Group): void {
    if (group.list === this.#active || group.list === this.#idleKeys) this.dropped++;
    this.#dropOldest(group);
  }

  #dropOldest(group: Group): void {
    this.#shift(group);
    group.dropped++;
  }

  #shift(group: Group): LogEvent {
    const held = group.oldest!;
    group.oldest = held.next;
    if (held.next === undefined) group.newest = undefined;
    // A dead object in the old generation would keep the younger events after it alive until a full collection.
    held.next = undefined;
    this.#account(group, -1, -held.bytes);
    return held.event;
  }

  #account(group: Group, events: number, bytes: number): void {
    group.count += events;
    group.list!.events += events;
    this.#events += events;
    this.#bytes += bytes;
  }
}

const bytesOfKey = (key: string): number => 200 + key.length;
