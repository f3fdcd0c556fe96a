import { fs } from '../../platform/file-system';
import { MAX_TIMER_MILLIS } from '../../platform/waiting';
import type { LateAppender } from '../../plugins/plugin-context';
import type { AppenderHandle } from '../appender-handle';
import type { PurgePolicy } from './idle-purge-policy';
import { UsedKeys, type Key } from './used-keys';

const MIN_CAPACITY = 16;
const MAX_CAPACITY = 4096;
const RETRY_SECONDS = 5;

interface Entry {
  /** Undefined if the appender could not be built or started. */
  readonly appender: LateAppender | undefined;
  /** In seconds of uptime. */
  readonly openedAt: number;
  /** How long the route may be idle before it is closed. */
  readonly idleMillis: number;
  usedAt: number;
  /** A sequence number of the latest use. Unlike a time, it also orders uses within one millisecond. */
  sequence: number;
}

/**
 * The appenders that a Routing appender has built, by key. When the table is full, the least recently used ones are
 * flushed and stopped. The next event with such a key opens its file again and appends to it.
 */
export class RouteTable {
  readonly #entries = new Map<Key, Entry>();
  readonly #stopping = new Set<Promise<void>>();
  readonly #purgePolicy: PurgePolicy | undefined;
  readonly #onFull: (capacity: number) => void;
  #capacity = MAX_CAPACITY;
  #timer: NodeJS.Timeout | undefined;
  /** When the timer fires, in epoch milliseconds. */
  #purgeAt = Infinity;
  #sequence = 0;
  #used: UsedKeys | undefined;
  #wasFull = false;

  constructor(purgePolicy: PurgePolicy | undefined, onFull: (capacity: number) => void) {
    this.#purgePolicy = purgePolicy;
    this.#onFull = onFull;
  }

  start(name: string): void {
    this.#used ??= UsedKeys.acquire(name);
    // Once the table is nearly full, there may be no file descriptor left to read the limit with.
    this.#capacity = findCapacity();
  }

  get pending(): number {
    let pending = this.#stopping.size;
    for (const { appender } of this.#entries.values()) pending += appender?.handle.appender.pending ?? 0;
    return pending;
  }

  /** Returns the running appender for `key`, without counting that as a use. */
  peek(key: Key): AppenderHandle | undefined {
    return this.#entries.get(key)?.appender?.handle;
  }

  /** Returns the running appender for `key`, and records that it is used. */
  use(key: Key): AppenderHandle | undefined {
    const entry = this.#entries.get(key);
    if (entry?.appender === undefined) return undefined;
    entry.sequence = ++this.#sequence;
    if (entry.idleMillis !== Infinity) entry.usedAt = Date.now();
    return entry.appender.handle;
  }

  /** Builds and starts the appender for `key`. After a failure, it is not tried again for a few seconds. */
  open(key: Key, build: (reopen: boolean) => LateAppender | undefined): AppenderHandle | undefined {
    const failed = this.#entries.get(key);
    if (failed && process.uptime() < failed.openedAt + RETRY_SECONDS) return undefined;
    if (!failed) this.#makeRoom();
    let appender = build(this.#used?.use(key) ?? true);
    appender?.start();
    if (appender && !appender.handle.available) appender = this.#stop(appender);
    const limit = this.#purgePolicy?.idleMillis ?? Infinity;
    const idleMillis = typeof limit === 'function' ? limit(key) : limit;
    const usedAt = Date.now();
    this.#entries.set(key, { appender, idleMillis, openedAt: process.uptime(), usedAt, sequence: ++this.#sequence });
    if (usedAt + idleMillis < this.#purgeAt) this.#purgeIn(idleMillis);
    return appender?.handle;
  }

  async flush(): Promise<void> {
    const flushes = Array.from(this.#entries.values(), (entry) => entry.appender?.handle.appender.flush?.());
    await Promise.all([...flushes, ...this.#stopping]);
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    this.#used?.release();
    this.#used = undefined;
    for (const key of this.#entries.keys()) this.#close(key);
    await Promise.all(this.#stopping);
  }

  #makeRoom(): void {
    const capacity = this.#capacity;
    if (this.#entries.size < capacity) return;
    if (!this.#wasFull) this.#onFull(capacity);
    this.#wasFull = true;
    // Closing an eighth at once spreads the cost of sorting, which is cheaper than keeping an ordered list at every
    // use.
    const oldest = [...this.#entries].sort(([, a], [, b]) => a.sequence - b.sequence).slice(0, capacity / 8);
    for (const [key] of oldest) this.#close(key);
  }

  #purgeIn(millis: number): void {
    clearTimeout(this.#timer);
    this.#purgeAt = Date.now() + millis;
    this.#timer = setTimeout(() => this.#purge(), Math.min(millis + 1, MAX_TIMER_MILLIS)).unref();
  }

  #purge(): void {
    const now = Date.now();
    let wait = Infinity;
    for (const [key, { usedAt, idleMillis }] of this.#entries) {
      const left = usedAt + idleMillis - now;
      if (left < 0) this.#close(key);
      // Waiting at least a tenth of the idle time lets one pass close the routes that expire in quick succession.
      else wait = Math.min(wait, Math.max(left, Math.min(idleMillis / 10, 1000)));
    }
    this.#purgeAt = Infinity;
    if (wait !== Infinity) this.#purgeIn(wait);
  }

  #close(key: Key): void {
    const appender = this.#entries.get(key)?.appender;
    this.#entries.delete(key);
    if (appender) this.#stop(appender);
  }

  #stop(appender: LateAppender): undefined {
    const stopping = appender.stop();
    if (!stopping) return;
    const forget = (): void => void this.#stopping.delete(stopping);
    this.#stopping.add(stopping);
    stopping.then(forget, forget);
  }
}

/** The most open routes: a quarter of the process's limit on open files, which leaves the rest to the application. */
function findCapacity(): number {
  let limit = 4096;
  try {
    limit = Number(/^Max open files +(\d+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1] ?? limit);
  } catch {
    // Only Linux has this file. Elsewhere the default applies.
  }
  return Math.max(MIN_CAPACITY, Math.min(MAX_CAPACITY, Math.floor(limit / 4)));
}
