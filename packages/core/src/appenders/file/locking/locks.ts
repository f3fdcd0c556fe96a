import { sleepSync } from '../../../platform/waiting';
import { attempt, type NoteFolder } from './note-folder';
import { claimName, type Claim, type LockName } from './lock-entries';
import { survivesTakeover } from './writer-id';

/** A lock whose note has not been renewed for this long belongs to a writer that is stopped or hangs. */
export const STALL_SECONDS = 10;

/** Told once of each lock that a stalled writer has. `taken` says whether it could be taken from that writer. */
export type OnStall = (lock: LockName, writer: string, taken: boolean) => void;

/** The note with which the owner of the archive lock says that it is between two steps. */
const pauseName = (writer: string): string => claimName('lock', 'paused', writer);

/**
 * One writer's locks on a file. A lock is taken from a living writer only where that writer can do no harm when it
 * continues, however late that is. A rollover is built to survive it. Archiving deletes and renames by names that it
 * chose earlier, so its lock can be taken only while its owner has declared a pause.
 */
export class Locks {
  onStall: OnStall | undefined;
  readonly #owned = new Set<LockName>();
  readonly #reported = new Map<LockName, string>();
  #paused = false;

  constructor(
    private readonly folder: NoteFolder,
    private readonly writer: string,
  ) {}

  /** Takes a lock, waiting at most this long for its owner. */
  take(lock: LockName, waitMillis: number): boolean {
    const { folder } = this;
    const name = this.#nameOf(lock);
    const deadline = process.uptime() + waitMillis / 1000;
    const isRival = (claim: Claim): boolean =>
      claim.kind === 'lock' && claim.about === lock && claim.name !== name && folder.stands(claim);
    for (;;) {
      // Of two that post and then look, at least one sees the other.
      folder.post(name);
      try {
        const rivals = folder.read().claims.filter(isRival);
        if (rivals.every((rival) => this.#takeIfStalled(lock, rival))) this.#owned.add(lock);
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

  /** As far as this writer has noticed. */
  owns(lock: LockName): boolean {
    return this.#owned.has(lock);
  }

  /** Looks whether another writer has taken the lock away. */
  confirm(lock: LockName): boolean {
    if (this.owns(lock) && !this.folder.has(this.#nameOf(lock))) this.#owned.delete(lock);
    return this.owns(lock);
  }

  /** Lets others take the archive lock, should this writer stall before `resume`. */
  pause(): void {
    this.#paused ||= this.owns('archive') && attempt(() => this.folder.post(pauseName(this.writer)));
  }

  /** Afterwards `owns` tells whether the archiving may go on. */
  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    // Whoever removes the note has the lock, so the two writers cannot both believe so.
    if (this.folder.remove(pauseName(this.writer))) this.confirm('archive');
    else this.#owned.delete('archive');
  }

  renew(now: number): void {
    // The roll lock is too brief to need it. With a time from a clock that is behind, it would look stalled at once.
    if (this.owns('archive') && !this.folder.touch(this.#nameOf('archive'), now)) this.#owned.delete('archive');
    if (this.#paused) this.folder.touch(pauseName(this.writer), now);
  }

  #takeIfStalled(lock: LockName, rival: Claim): boolean {
    const { folder } = this;
    // Our own note is new, so it tells the file system's time.
    const now = folder.renewedAt(this.#nameOf(lock)) ?? 0;
    if (now - (folder.renewedAt(rival.name) ?? now) < STALL_SECONDS * 1000) return false;
    const isSafe = lock === 'roll' ? survivesTakeover(rival.writer) : folder.remove(pauseName(rival.writer));
    const taken = isSafe && folder.remove(rival.name);
    // A note that is gone by now was taken by a third writer, which reports it.
    if (!taken && (isSafe || this.#reported.get(lock) === rival.name)) return false;
    this.#reported.set(lock, rival.name);
    this.onStall?.(lock, rival.writer, taken);
    return taken;
  }

  #nameOf(lock: LockName): string {
    return claimName('lock', lock, this.writer);
  }
}
