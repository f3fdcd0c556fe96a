import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { parseLockEntries, type Claim, type LockEntries } from './lock-entries';
import { livenessOf } from './writer-id';

/** A writer whose liveness cannot be checked counts as dead once it has not renewed its claims for this long. */
const LEASE_MILLIS = 30_000;
export const RENEW_MILLIS = 5000;

/** Whether a file name is that of a folder of lock entries. */
export const isEntryFolder = (name: string): boolean => name.startsWith('.') && name.endsWith('.decaflog');

/**
 * The file operations on a hidden folder of lock entries. The folder is created on demand and removed when it is empty,
 * so any operation may find that another writer has just removed it.
 */
export class EntryFolder {
  /**
   * `writer` is the id of the writer that uses this object, if it creates entries. That writer always counts as alive.
   */
  constructor(
    readonly path: string,
    private readonly writer?: string,
  ) {}

  read(): LockEntries {
    try {
      return parseLockEntries(fs.readdirSync(this.path));
    } catch (error) {
      if (hasCode(error, 'ENOENT', 'ENOTDIR')) return parseLockEntries([]);
      throw error;
    }
  }

  /** Returns all holds, including those of dead writers, or none if the folder cannot be read. */
  holds(): Claim[] {
    try {
      return fs.existsSync(this.path) ? this.read().claims.filter(({ kind }) => kind === 'hold') : [];
    } catch {
      return [];
    }
  }

  /** Whether the claim's writer is alive. If it is not, the claim is removed. */
  isLive({ name, writer }: Claim): boolean {
    const liveness = writer === this.writer ? 'alive' : livenessOf(writer);
    if (liveness === 'alive') return true;
    const renewed = liveness === 'dead' ? undefined : this.renewedAt(name);
    if (renewed !== undefined && Date.now() - renewed < LEASE_MILLIS) return true;
    // A missing entry is not removed unless its writer is dead, because a live writer may have just created it again.
    if (liveness === 'dead' || renewed !== undefined) this.remove(name);
    return false;
  }

  /** Returns when the entry was last renewed, or undefined if it does not exist. */
  renewedAt(name: string): number | undefined {
    return fs.statSync(this.pathOf(name), { throwIfNoEntry: false })?.mtimeMs;
  }

  has(name: string): boolean {
    return fs.existsSync(this.pathOf(name));
  }

  create(name: string): void {
    // The last writer to exit removes the folder, possibly between these two calls, so this may need another try.
    for (let tries = 1; ; tries++) {
      try {
        if (!fs.existsSync(this.path)) this.#make();
        return fs.closeSync(fs.openSync(this.pathOf(name), 'wx'));
      } catch (error) {
        if (hasCode(error, 'EEXIST')) return;
        if (!hasCode(error, 'ENOENT') || tries === 10) throw error;
      }
    }
  }

  /** Sets the entry's timestamp. Returns false if the entry does not exist. */
  touch(name: string, now: number): boolean {
    return succeeds(() => fs.utimesSync(this.pathOf(name), now / 1000, now / 1000));
  }

  /**
   * Renews an entry, or creates it again if it is missing. A deleted log folder is not recreated until the next event.
   */
  touchOrCreate(name: string, now: number): void {
    if (!this.touch(name, now)) succeeds(() => fs.existsSync(path.dirname(this.path)) && this.create(name));
  }

  /** Removes an entry. If several writers remove the same entry, this returns true for exactly one of them. */
  remove(name: string): boolean {
    return succeeds(() => fs.unlinkSync(this.pathOf(name)));
  }

  /** Removes the claims of dead writers, and then the folder if it is empty. Never throws. */
  cleanUp(): void {
    succeeds(() => {
      for (const claim of this.read().claims) this.isLive(claim);
      fs.rmdirSync(this.path);
    });
  }

  pathOf(name: string): string {
    return this.path + path.sep + name;
  }

  #make(): void {
    if (fs.mkdirSync(this.path, { recursive: true }) === undefined) return;
    // The folder gets its parent's permissions, so that every user who may write the logs can create entries.
    succeeds(() => fs.chmodSync(this.path, fs.statSync(path.dirname(this.path)).mode & 0o7777));
  }
}

/** Runs `work`, ignores any error, and returns whether it succeeded. */
export function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
