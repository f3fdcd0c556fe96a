import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { Locks } from './locks';
import { succeeds, EntryFolder, RENEW_MILLIS } from './entry-folder';
import { claimName, makePendingArchive, packedName } from './lock-entries';
import type { Claim, LockEntries, PendingArchive } from './lock-entries';
import { digest, isInThisProcess, isLocal, newWriterId } from './writer-id';

/** A writer needs the roll lock for only a few system calls. After waiting this long, we continue without it. */
export const LOCK_WAIT_MILLIS = 100;
/** A file name can have 255 bytes. This limit leaves room for the prefix and suffixes that we add to the log's name. */
const MAX_NAME_BYTES = 200;

const shortened = (logName: string): string =>
  Buffer.byteLength(logName) > MAX_NAME_BYTES ? logName.slice(0, 60) + digest(logName) : logName;

export const lockDirectoryPath = (logFolder: string, logName: string): string =>
  path.join(logFolder, `.${shortened(logName)}.decaflog`);

/**
 * One writer's view of the hidden folder through which all writers of a log file coordinate. Node has no file locks, so
 * each writer creates empty files there, called entries, whose names include its writer id. The holds and locks of a
 * dead writer are ignored.
 *
 * A writer must have a hold on a file for as long as it may append to it, and a rolled file must have a pending-archive
 * entry until it is archived. See docs/internals/rolling.md.
 */
export class LockDirectory {
  readonly locks: Locks;
  readonly writer = newWriterId();
  readonly #folder: EntryFolder;
  readonly #stem: string;
  #hold: string | undefined;
  /**
   * The hold on the most recently opened file. It differs from `#hold` only while the previous file is still open too.
   */
  #nextHold: string | undefined;
  #renewedAt = Date.now();
  #inRollLock = false;
  #lockFailure: unknown;

  constructor(logFolder: string, logName: string) {
    this.#folder = new EntryFolder(lockDirectoryPath(logFolder, logName), this.writer);
    this.#stem = path.join(logFolder, shortened(logName));
    this.locks = new Locks(this.#folder, this.writer);
  }

  read(): LockEntries {
    return this.#folder.read();
  }

  /** Returns the pending archives, oldest first, or none if the folder cannot be read. */
  pendingArchives(): PendingArchive[] {
    try {
      return this.read().pendingArchives;
    } catch {
      return [];
    }
  }

  /** Returns a live writer that has such a claim, which may be this writer. */
  claimant(entries: LockEntries, kind: Claim['kind'], about: string): string | undefined {
    return entries.claims.find((claim) => claim.kind === kind && claim.about === about && this.#folder.isLive(claim))
      ?.writer;
  }

  /**
   * Returns the other live writers that have the file with that inode open, or any file if none is given. Never throws.
   */
  peers(inode?: bigint): string[] {
    const isPeer = (claim: Claim): boolean =>
      claim.writer !== this.writer &&
      (inode === undefined || claim.about === String(inode)) &&
      this.#folder.isLive(claim);
    let peers: Claim[] = [];
    succeeds(() => (peers = this.#folder.holds().filter(isPeer)));
    return peers.map(({ writer }) => writer);
  }

  /**
   * Whether another writer on this machine has a file open. A writer elsewhere is not counted, because it may be the
   * previous run, whose lease has not expired yet.
   */
  hasPeers(): boolean {
    return this.peers().some(isLocal);
  }

  /**
   * Records which file this writer has open, if any. It never throws, because logging must continue even without a
   * hold.
   */
  hold(inode: bigint | undefined): void {
    this.holdNext(inode);
    if (this.#hold !== undefined && this.#hold !== this.#nextHold) this.#folder.remove(this.#hold);
    this.#hold = this.#nextHold;
  }

  /** Creates a hold on a file, but keeps the hold on the previous file until `hold` is called. */
  holdNext(inode: bigint | undefined): void {
    const old = this.#nextHold;
    const name = (this.#nextHold = inode === undefined ? undefined : claimName('hold', String(inode), this.writer));
    if (name === old) return;
    if (name !== undefined) succeeds(() => this.#folder.create(name));
    if (old !== undefined && old !== this.#hold) this.#folder.remove(old);
  }

  /**
   * Removes the holds of this process's worker threads, which are not told when the process exits. Returns whether
   * there were any.
   */
  removeThreadHolds(): boolean {
    const holds = this.#folder.holds().filter(({ writer }) => isInThisProcess(writer));
    for (const { name } of holds) this.#folder.remove(name);
    return holds.length > 0;
  }

  /** Whether this is called from within `withRollLock`. */
  get inRollLock(): boolean {
    return this.#inRollLock;
  }

  /**
   * Runs `work` with the roll lock. If the lock is not available in time, `work` runs anyway with `isLocked` false, and
   * with the error as `failure` if there was one. Calls may be nested.
   */
  withRollLock<T>(waitMillis: number, work: (isLocked: boolean, failure?: unknown) => T): T {
    if (this.#inRollLock) return work(this.locks.owns('roll'), this.#lockFailure);
    let isLocked = false;
    this.#lockFailure = undefined;
    try {
      isLocked = this.locks.take('roll', waitMillis);
    } catch (error) {
      this.#lockFailure = error;
    }
    this.#inRollLock = true;
    try {
      return work(isLocked, this.#lockFailure);
    } finally {
      this.#inRollLock = false;
      if (isLocked) this.locks.release('roll');
    }
  }

  /** Renews the leases on this writer's entries if that is due. Never throws. */
  renew(now: number): void {
    if (Math.abs(now - this.#renewedAt) < RENEW_MILLIS) return;
    this.#renewedAt = now;
    if (this.#hold !== undefined) this.#folder.touchOrCreate(this.#hold, now);
    this.locks.renew(now);
  }

  /** Records that a file needs archiving. Call it with the roll lock, before the file is renamed to `rolledPath`. */
  addPendingArchive(time: number, index: number): PendingArchive {
    const serial = Math.max(Math.floor(Date.now()), (this.read().pendingArchives.at(-1)?.serial ?? 0) + 1);
    let pending = makePendingArchive(serial, Math.floor(time), index);
    while (fs.existsSync(this.rolledPath(pending)))
      pending = makePendingArchive(pending.serial + 1, pending.time, index);
    this.#folder.create(pending.name);
    return pending;
  }

  /** Creates the entry again if its rolled file exists, so that the file is not forgotten. */
  restorePendingArchive(pending: PendingArchive): void {
    if (fs.existsSync(this.rolledPath(pending))) this.#folder.create(pending.name);
  }

  removePendingArchive(pending: PendingArchive): void {
    fs.rmSync(this.#folder.pathOf(pending.name), { force: true });
  }

  /** The path at which a rolled file waits to be archived. It contains events, so it is not in the hidden folder. */
  rolledPath(pending: PendingArchive): string {
    return `${this.#stem}.${pending.serial}.decaflog`;
  }

  packedPath(pending: PendingArchive): string {
    return this.#folder.pathOf(packedName(pending));
  }

  /** Removes the claims of dead writers, and then the folder if it is empty. Never throws. */
  cleanUp(): void {
    this.#folder.cleanUp();
  }
}
