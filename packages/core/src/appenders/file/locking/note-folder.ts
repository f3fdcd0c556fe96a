import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { parseLockEntries, type Claim, type LockEntries } from './lock-entries';
import { livenessOf } from './writer-id';

/** A writer whose fate cannot be looked up counts as dead once it has not renewed its claims for this long. */
const LEASE_MILLIS = 30_000;
export const RENEW_MILLIS = 5000;

/** Whether a name is that of a folder in which writers leave notes. */
export const isNoteFolder = (name: string): boolean => name.startsWith('.') && name.endsWith('.decaflog');

/** A hidden folder of empty files, which exists only while it has any. */
export class NoteFolder {
  /** `writer` is the one that uses this object, if it posts notes. */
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

  /** The notes that say which files are open, living writers' or not. None if the folder cannot be read. */
  holds(): Claim[] {
    try {
      return fs.existsSync(this.path) ? this.read().claims.filter(({ kind }) => kind === 'hold') : [];
    } catch {
      return [];
    }
  }

  /** Whether the claim's writer lives. If not, the claim is removed. */
  stands({ name, writer }: Claim): boolean {
    const fate = writer === this.writer ? 'alive' : livenessOf(writer);
    if (fate === 'alive') return true;
    const renewed = fate === 'dead' ? undefined : this.renewedAt(name);
    if (renewed !== undefined && Date.now() - renewed < LEASE_MILLIS) return true;
    // A living writer's lock that is already gone may be back by now.
    if (fate === 'dead' || renewed !== undefined) this.remove(name);
    return false;
  }

  /** Undefined if the note is gone. */
  renewedAt(name: string): number | undefined {
    return fs.statSync(this.pathOf(name), { throwIfNoEntry: false })?.mtimeMs;
  }

  has(name: string): boolean {
    return fs.existsSync(this.pathOf(name));
  }

  post(name: string): void {
    // The last writer to leave removes the folder, perhaps just as we come.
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

  /** Returns false if the note is gone. */
  touch(name: string, now: number): boolean {
    return attempt(() => fs.utimesSync(this.pathOf(name), now / 1000, now / 1000));
  }

  /** Touches a note, or posts it again. A log folder that was removed is left so until an event comes. */
  keepUp(name: string, now: number): void {
    if (!this.touch(name, now)) attempt(() => fs.existsSync(path.dirname(this.path)) && this.post(name));
  }

  /** Of several that remove one note, exactly one gets true. */
  remove(name: string): boolean {
    return attempt(() => fs.unlinkSync(this.pathOf(name)));
  }

  /** Removes the claims of the dead, and the folder if that empties it. Never throws. */
  tidy(): void {
    attempt(() => {
      for (const claim of this.read().claims) this.stands(claim);
      fs.rmdirSync(this.path);
    });
  }

  pathOf(name: string): string {
    return this.path + path.sep + name;
  }

  #make(): void {
    if (fs.mkdirSync(this.path, { recursive: true }) === undefined) return;
    // Whoever may write the logs must be able to post here.
    attempt(() => fs.chmodSync(this.path, fs.statSync(path.dirname(this.path)).mode & 0o7777));
  }
}

/** Returns whether `work` went through. */
export function attempt(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
