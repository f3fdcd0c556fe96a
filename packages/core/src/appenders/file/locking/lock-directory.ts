import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { Locks } from './locks';
import { attempt, NoteFolder, RENEW_MILLIS } from './note-folder';
import { claimName, makeTicket, packedName } from './lock-entries';
import type { Claim, LockEntries, PendingArchive } from './lock-entries';
import { digest, isInThisProcess, isLocal, newWriterId } from './writer-id';

/** The roll lock is held for a few system calls. If its owner takes longer than this, we go on without it. */
export const LOCK_WAIT_MILLIS = 100;
/** Leaves room for our additions within the 255 bytes of a file name. */
const MAX_NAME_BYTES = 200;

const shortened = (logName: string): string =>
  Buffer.byteLength(logName) > MAX_NAME_BYTES ? logName.slice(0, 60) + digest(logName) : logName;

export const lockDirectoryPath = (logFolder: string, logName: string): string =>
  path.join(logFolder, `.${shortened(logName)}.decaflog`);

/**
 * How the writers of one file know of each other: a hidden folder beside it. Node has no file locks, so each writer
 * posts claims under its own name, and those of a dead writer count for nothing.
 */
export class LockDirectory {
  readonly locks: Locks;
  readonly writer = newWriterId();
  readonly #folder: NoteFolder;
  readonly #stem: string;
  #hold: string | undefined;
  /** The hold on the file that was opened last. It differs only while the old file is still open. */
  #nextHold: string | undefined;
  #renewedAt = Date.now();
  #inRollLock = false;
  #lockFailure: unknown;

  constructor(logFolder: string, logName: string) {
    this.#folder = new NoteFolder(lockDirectoryPath(logFolder, logName), this.writer);
    this.#stem = path.join(logFolder, shortened(logName));
    this.locks = new Locks(this.#folder, this.writer);
  }

  read(): LockEntries {
    return this.#folder.read();
  }

  /** None if the board cannot be read. */
  tickets(): PendingArchive[] {
    let tickets: PendingArchive[] = [];
    attempt(() => (tickets = this.read().tickets));
    return tickets;
  }

  /** A living writer, perhaps this one, that has such a claim. */
  claimant(notes: LockEntries, kind: Claim['kind'], about: string): string | undefined {
    return notes.claims.find((claim) => claim.kind === kind && claim.about === about && this.#folder.stands(claim))
      ?.writer;
  }

  /** The other living writers that have that file open, or any file. Never throws. */
  peers(inode?: bigint): string[] {
    const isPeer = (claim: Claim): boolean =>
      claim.writer !== this.writer &&
      (inode === undefined || claim.about === String(inode)) &&
      this.#folder.stands(claim);
    let peers: Claim[] = [];
    attempt(() => (peers = this.#folder.holds().filter(isPeer)));
    return peers.map(({ writer }) => writer);
  }

  /** Whether another writer on this machine has a file open. One elsewhere may be the run that this one replaces. */
  hasPeers(): boolean {
    return this.peers().some(isLocal);
  }

  /** Says which file this writer has open, if any. Logging matters more than the notice, so it never throws. */
  hold(inode: bigint | undefined): void {
    this.holdNext(inode);
    if (this.#hold !== undefined && this.#hold !== this.#nextHold) this.#folder.remove(this.#hold);
    this.#hold = this.#nextHold;
  }

  /** Posts the hold on a file, and keeps the one on the old file until `hold` is called. */
  holdNext(inode: bigint | undefined): void {
    const old = this.#nextHold;
    const name = (this.#nextHold = inode === undefined ? undefined : claimName('hold', String(inode), this.writer));
    if (name === old) return;
    if (name !== undefined) attempt(() => this.#folder.post(name));
    if (old !== undefined && old !== this.#hold) this.#folder.remove(old);
  }

  /** For the end of the process, of which worker threads get no notice. Returns whether any had a file open. */
  dismissThreads(): boolean {
    const holds = this.#folder.holds().filter(({ writer }) => isInThisProcess(writer));
    for (const { name } of holds) this.#folder.remove(name);
    return holds.length > 0;
  }

  /** Whether this is called from within `withRollLock`. */
  get inRollLock(): boolean {
    return this.#inRollLock;
  }

  /** Runs `work` with the roll lock, or else without, and with the `failure` if there was one. Calls may be nested. */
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

  /** Extends the leases if it is time to. Never throws. */
  renew(now: number): void {
    if (Math.abs(now - this.#renewedAt) < RENEW_MILLIS) return;
    this.#renewedAt = now;
    if (this.#hold !== undefined) this.#folder.keepUp(this.#hold, now);
    this.locks.renew(now);
  }

  /** Call it with the roll lock, before the file is renamed to `rolledPath`. */
  issueTicket(time: number, index: number): PendingArchive {
    const serial = Math.max(Math.floor(Date.now()), (this.read().tickets.at(-1)?.serial ?? 0) + 1);
    let ticket = makeTicket(serial, Math.floor(time), index);
    while (fs.existsSync(this.rolledPath(ticket))) ticket = makeTicket(ticket.serial + 1, ticket.time, index);
    this.#folder.post(ticket.name);
    return ticket;
  }

  /** Makes sure that a rolled file, if there is one, has its ticket. */
  restoreTicket(ticket: PendingArchive): void {
    if (fs.existsSync(this.rolledPath(ticket))) this.#folder.post(ticket.name);
  }

  removeTicket(ticket: PendingArchive): void {
    fs.rmSync(this.#folder.pathOf(ticket.name), { force: true });
  }

  /** Where a rolled file waits. It holds events, so it stays in plain sight. */
  rolledPath(ticket: PendingArchive): string {
    return `${this.#stem}.${ticket.serial}.decaflog`;
  }

  packedPath(ticket: PendingArchive): string {
    return this.#folder.pathOf(packedName(ticket));
  }

  /** Removes the claims of the dead, and the folder if that empties it. Never throws. */
  tidy(): void {
    this.#folder.tidy();
  }
}
