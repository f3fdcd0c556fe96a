import { sleepSync } from '../../../platform/waiting';
import { succeeds, type EntryFolder } from './entry-folder';
import { claimName, type Claim, type LockName } from './lock-entries';
import { survivesTakeover } from './writer-id';

/** If a lock's entry has not been renewed for this long, its owner is paused or hanging. */
export const STALL_SECONDS = 10;

/**
 * Called once for each lock that a stalled writer owns. `taken` says whether the lock could be taken from that writer.
 */
type OnStall = (lock: LockName, writer: string, taken: boolean) => void;

/** The entry that the owner of the archive lock creates while it is between two steps. */
const pauseName = (writer: string): string => claimName('lock', 'paused', writer);

/**
 * One writer's locks on a log file. A writer owns a lock if it creates its own entry and then finds no entry for the
 * same lock from another live writer.
 *
 * A lock is taken from a live writer only if that writer can do no harm when it continues, however much later that is.
 * A rollover is designed to tolerate this. Archiving deletes and renames files by names that it chose earlier, so the
 * archive lock can be taken only while its owner has declared a pause.
 */
export class Locks {
  onStall: OnStall | undefined;
  readonly #owned = new Set<LockName>();
  readonly #reported = new Map<LockName, string>();
  #paused = false;

  constructor(
    private readonly folder: EntryFolder,
    private readonly writer: string,
  ) {}

  /** Takes a lock, waiting at most this long for its owner. */
  take(lock: LockName, waitMillis: number): boolean {
    const { folder } = this;
    const name = this.#nameOf(lock);
    const deadline = process.uptime() + waitMillis / 1000;
    const isCompetitor = (claim: Claim): boolean =>
      claim.kind === 'lock' && claim.about === lock && claim.name !== name && folder.isLive(claim);
    for (;;) {
      // If two writers each create their entry and then read the folder, at least one of them sees the other.
      folder.create(name);
      try {
        const competitors = folder.read().claims.filter(isCompetitor);
        if (competitors.every((competitor) => this.#takeIfStalled(lock, competitor))) this.#owned.add(lock);
      } finally {
        if (!this.#owned.has(lock)) folder.remove(name);
      }
      if (this.#owned.has(lock)) return true;
      if (process.uptime() >= deadline) return false;
      sleepSync(0.2 + Math.random());
    }
  }

  release(lock: LockName): void {
    this.#owned.delete(lock);
    this.folder.remove(this.#nameOf(lock));
  }

  /** Whether this writer owns the lock as far as it knows. Unlike `confirm`, this does not look at the disk. */
  owns(lock: LockName): boolean {
    return this.#owned.has(lock);
  }

  /** Checks on disk that no other writer has taken the lock over, and returns whether this writer still owns it. */
  confirm(lock: LockName): boolean {
    if (this.owns(lock) && !this.folder.has(this.#nameOf(lock))) this.#owned.delete(lock);
    return this.owns(lock);
  }

  /** Allows other writers to take over the archive lock if this writer stalls before it calls `resume`. */
  pause(): void {
    this.#paused ||= this.owns('archive') && succeeds(() => this.folder.create(pauseName(this.writer)));
  }

  /** Ends the pause. Afterwards, `owns` tells whether this writer may continue archiving. */
  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    // Only one writer can succeed in removing the pause entry, and that writer gets the lock.
    if (this.folder.remove(pauseName(this.writer))) this.confirm('archive');
    else this.#owned.delete('archive');
  }

  renew(now: number): void {
    // The roll lock is too short-lived to need renewing, and a timestamp from a slow clock would make it look stalled.
    if (this.owns('archive') && !this.folder.touch(this.#nameOf('archive'), now)) this.#owned.delete('archive');
    if (this.#paused) this.folder.touch(pauseName(this.writer), now);
  }

  #takeIfStalled(lock: LockName, competitor: Claim): boolean {
    const { folder } = this;
    // Our own entry was just created, so its timestamp is the current time on the file system's clock.
    const now = folder.renewedAt(this.#nameOf(lock)) ?? 0;
    if (now - (folder.renewedAt(competitor.name) ?? now) < STALL_SECONDS * 1000) return false;
    const isSafe = lock === 'roll' ? survivesTakeover(competitor.writer) : folder.remove(pauseName(competitor.writer));
    const taken = isSafe && folder.remove(competitor.name);
    // If the entry has disappeared, a third writer has taken the lock over and will report that.
    if (!taken && (isSafe || this.#reported.get(lock) === competitor.name)) return false;
    this.#reported.set(lock, competitor.name);
    this.onStall?.(lock, competitor.writer, taken);
    return taken;
  }

  #nameOf(lock: LockName): string {
    return claimName('lock', lock, this.writer);
  }
}
