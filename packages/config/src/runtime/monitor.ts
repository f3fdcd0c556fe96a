import { clearTimeout, fs, isFile, MAX_TIMER_MILLIS, readBytes, setTimeout } from '@decaflog/core/environment';

/** A changed file must stay the same for this long, or it is still being written. */
const SETTLE_MILLIS = 100;

/** The bytes of each file; undefined for one that cannot be read. */
export type Snapshot = ReadonlyMap<string, Buffer | undefined>;

/** A pipe or a terminal, such as `/dev/stdin`, has no content to compare, and to read it again could wait for ever. */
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
    /** Asked on each round whether something that is not a file has changed. The next round waits for it. */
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
    // The files are small. Reading them here, not in the thread pool, leaves no request to keep the process alive.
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
