import { clearTimeout, fs, isFile, MAX_TIMER_MILLIS, readBytes, setTimeout } from '@decaflog/core/environment';

/** A changed file must stay the same for this long before it is reloaded, because it may still be being written. */
const SETTLE_MILLIS = 100;

/** The bytes of each file; undefined for one that cannot be read. */
export type Snapshot = ReadonlyMap<string, Buffer | undefined>;

/** A pipe or terminal such as `/dev/stdin` has no content to compare, and reading it again could block forever. */
export function isStream(file: string): boolean {
  try {
    return isFile(file) && !fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

export function readOrUndefined(file: string): Buffer | undefined {
  try {
    return isFile(file) ? readBytes(file) : undefined;
  } catch {
    return undefined;
  }
}

const same = (a: Snapshot, b: Snapshot): boolean =>
  [...a].every(([file, bytes]) => (bytes && b.get(file) ? bytes.equals(b.get(file)!) : bytes === b.get(file)));

/**
 * Polls files and calls `changed` once for each new content. It compares bytes, not times, so a rename or a symlink
 * swap is noticed, also to an older file, and a file that was only touched is not.
 */
export class Monitor {
  #timer: NodeJS.Timeout | undefined;
  #known: Snapshot;
  #stopped = false;

  constructor(
    known: Snapshot,
    readonly intervalMillis: number,
    private readonly changed: () => void,
    /** Called on each poll to check the sources that are not files. The next poll waits for its result. */
    private readonly alsoPoll: () => Promise<boolean>,
  ) {
    this.#known = known;
    this.#schedule(intervalMillis);
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #schedule(delay: number, unsettled?: Snapshot): void {
    if (!this.#stopped)
      this.#timer = setTimeout(() => void this.#poll(unsettled), Math.min(delay, MAX_TIMER_MILLIS)).unref();
  }

  async #poll(unsettled: Snapshot | undefined): Promise<void> {
    // The files are small, so they are read synchronously. A request in the thread pool would keep the process alive.
    const current: Snapshot = new Map([...this.#known.keys()].map((file) => [file, readOrUndefined(file)]));
    if (!same(current, this.#known)) {
      if (!unsettled || !same(current, unsettled)) return this.#schedule(SETTLE_MILLIS, current);
      this.#known = current;
      this.changed();
    }
    if (!this.#stopped && (await this.alsoPoll()) && !this.#stopped) this.changed();
    this.#schedule(this.intervalMillis);
  }
}
