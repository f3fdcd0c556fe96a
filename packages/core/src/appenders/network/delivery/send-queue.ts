import type { QueuedRecord } from './transport';

/** About what the objects around a body cost, so that the bound holds for tiny events too. */
const PARCEL_OVERHEAD = 160;
/** The same for an event that is kept for a Failover, which also holds its text a second time. */
const EVENT_OVERHEAD = 256;

const sizeOf = ({ body, extraBytes = 0, event }: QueuedRecord): number =>
  body.length + extraBytes + PARCEL_OVERHEAD + (event ? EVENT_OVERHEAD + body.length : 0);

/** A first-in, first-out queue that is bounded in bytes. */
export class SendQueue<P extends QueuedRecord> {
  bytes = 0;
  /** How many parcels have ever been removed. */
  departed = 0;
  /** True from the first parcel that did not fit until there is more room, so that callers can spare the formatting. */
  full = false;
  #parcels: (P | undefined)[] = [];
  #head = 0;

  constructor(public limit: number) {}

  get length(): number {
    return this.#parcels.length - this.#head;
  }

  /** Returns whether it fitted. */
  add(parcel: P): boolean {
    const size = sizeOf(parcel);
    if (this.bytes + size > this.limit) {
      // One huge event must not shut out the small ones after it.
      this.full = size < this.limit / 64;
      return false;
    }
    this.bytes += size;
    this.#parcels.push(parcel);
    return true;
  }

  /** The oldest parcels, which stay in the queue. The first is included whatever its size. */
  peek(maxCount = Infinity, maxBytes = Infinity): P[] {
    const batch: P[] = [];
    let bytes = 0;
    for (let index = this.#head; index < this.#parcels.length && batch.length < maxCount; index++) {
      const parcel = this.#parcels[index]!;
      bytes += parcel.body.length + (parcel.extraBytes ?? 0);
      if (bytes > maxBytes && batch.length > 0) break;
      batch.push(parcel);
    }
    return batch;
  }

  /** Removes the oldest `count` parcels. */
  drop(count: number): void {
    for (let left = count; left > 0; left--) {
      this.bytes -= sizeOf(this.#parcels[this.#head]!);
      this.#parcels[this.#head++] = undefined;
      this.full = false;
    }
    this.departed += count;
    if (this.#head * 2 < this.#parcels.length) return;
    this.#parcels = this.#parcels.slice(this.#head);
    this.#head = 0;
  }

  /** Removes and returns those that match, wherever they stand. */
  extract(matches: (parcel: P) => boolean): P[] {
    const all = this.peek();
    const taken = all.filter(matches);
    this.#parcels = taken.concat(all.filter((parcel) => !matches(parcel)));
    this.#head = 0;
    this.drop(taken.length);
    return taken;
  }

  takeAll(): P[] {
    const all = this.peek();
    this.drop(all.length);
    return all;
  }
}
