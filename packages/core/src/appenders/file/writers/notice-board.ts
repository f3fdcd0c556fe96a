import path from 'node:path';
import { fs } from '../../../environment/file-system';
import { sleepSync } from '../../../time/waiting';
import { hasCode } from '../../../sinks/error-code';
import { claimName, makeTicket, packedName, parseNotes } from './notes';
import type { Claim, LockName, Notes, Ticket } from './notes';
import { digest, fateOf, isLocal, newWriterId } from './writer-id';

/** A writer whose fate cannot be looked up counts as dead once it has not renewed its claims for this long. */
const LEASE_MILLIS = 30_000;
const RENEW_MILLIS = 5000;
/** Leaves room for our additions within the 255 bytes of a file name. */
const MAX_NAME_BYTES = 200;

/**
 * How the writers of one rolling file know of each other: a hidden folder beside it. Node has no file locks, so each
 * writer posts claims under its own name, and those of a dead writer count for nothing.
 */
export class NoticeBoard {
  readonly #folder: string;
  readonly #stem: string;
  readonly #writer = newWriterId();
  readonly #locks = new Set<LockName>();
  #hold: string | undefined;
  #renewedAt = Date.now();

  constructor(logFolder: string, logName: string) {
    const name = Buffer.byteLength(logName) > MAX_NAME_BYTES ? logName.slice(0, 60) + digest(logName) : logName;
    this.#folder = path.join(logFolder, `.${name}.decaflog`);
    this.#stem = path.join(logFolder, name);
  }

  read(): Notes {
    try {
      return parseNotes(fs.readdirSync(this.#folder));
    } catch (error) {
      if (hasCode(error, 'ENOENT', 'ENOTDIR')) return parseNotes([]);
      throw error;
    }
  }

  /** Whether a living writer, perhaps this one, has such a claim. */
  isClaimed(notes: Notes, kind: Claim['kind'], about: string): boolean {
    return notes.claims.some((claim) => claim.kind === kind && claim.about === about && this.#stands(claim));
  }

  /** Whether another writer on this machine has a file open. One elsewhere may be the run that this one replaces. */
  hasPeers(): boolean {
    const isPeer = (claim: Claim): boolean =>
      claim.kind === 'hold' && claim.writer !== this.#writer && isLocal(claim.writer) && this.#stands(claim);
    let found = false;
    attempt(() => (found = this.read().claims.some(isPeer)));
    return found;
  }

  /** Says which file this writer has open, if any. Logging matters more than the notice, so it never throws. */
  hold(inode: bigint | undefined): void {
    const old = this.#hold;
    const name = (this.#hold = inode === undefined ? undefined : claimName('hold', String(inode), this.#writer));
    if (name === old) return;
    if (name !== undefined) attempt(() => this.#post(name));
    if (old !== undefined) this.#remove(old);
  }

  /** Takes a lock, waiting at most this long for its owner. */
  lock(lock: LockName, waitMillis: number): boolean {
    const name = claimName('lock', lock, this.#writer);
    const deadline = process.uptime() + waitMillis / 1000;
    const isRival = (claim: Claim): boolean =>
      claim.kind === 'lock' && claim.about === lock && claim.name !== name && this.#stands(claim);
    for (;;) {
      // Of two that post and then look, at least one sees the other. No lock is ever broken by force.
      this.#post(name);
      try {
        if (!this.read().claims.some(isRival)) this.#locks.add(lock);
      } finally {
        if (!this.#locks.has(lock)) this.#remove(name);
      }
      if (this.#locks.has(lock)) return true;
      if (process.uptime() >= deadline) return false;
      sleepSync(0.2 + Math.random());
    }
  }

  unlock(lock: LockName): void {
    if (this.#locks.delete(lock)) this.#remove(claimName('lock', lock, this.#writer));
  }

  /** False once the lock's lease ran out and another writer took it. */
  owns(lock: LockName): boolean {
    return this.#locks.has(lock);
  }

  /** Extends the leases if it is time to. Never throws. */
  renew(now: number): void {
    if (Math.abs(now - this.#renewedAt) < RENEW_MILLIS) return;
    this.#renewedAt = now;
    const touch = (name: string): boolean => attempt(() => fs.utimesSync(this.#path(name), now / 1000, now / 1000));
    const hold = this.#hold;
    // A log folder that was removed is left so until an event comes.
    const canPost = (): boolean => fs.existsSync(path.dirname(this.#folder));
    if (hold !== undefined && !touch(hold) && canPost()) attempt(() => this.#post(hold));
    for (const lock of this.#locks) if (!touch(claimName('lock', lock, this.#writer))) this.#locks.delete(lock);
  }

  /** Call it with the roll lock, before the file is renamed to `rolledPath`. */
  issueTicket(time: number, index: number): Ticket {
    const serial = Math.max(Math.floor(Date.now()), (this.read().tickets.at(-1)?.serial ?? 0) + 1);
    let ticket = makeTicket(serial, Math.floor(time), index);
    while (fs.existsSync(this.rolledPath(ticket))) ticket = makeTicket(ticket.serial + 1, ticket.time, index);
    this.#post(ticket.name);
    return ticket;
  }

  removeTicket(ticket: Ticket): void {
    fs.rmSync(this.#path(ticket.name), { force: true });
  }

  /** Where a rolled file waits. It holds events, so it stays in plain sight. */
  rolledPath(ticket: Ticket): string {
    return `${this.#stem}.${ticket.serial}.decaflog`;
  }

  packedPath(ticket: Ticket): string {
    return this.#path(packedName(ticket));
  }

  /** Removes the claims of the dead, and the folder if that empties it. Never throws. */
  tidy(): void {
    attempt(() => {
      for (const claim of this.read().claims) this.#stands(claim);
      fs.rmdirSync(this.#folder);
    });
  }

  /** Whether the claim's writer lives. If not, the claim is removed. */
  #stands({ name, writer }: Claim): boolean {
    const fate = writer === this.#writer ? 'alive' : fateOf(writer);
    if (fate === 'alive') return true;
    const renewed = fate === 'dead' ? undefined : fs.statSync(this.#path(name), { throwIfNoEntry: false })?.mtimeMs;
    if (renewed !== undefined && Date.now() - renewed < LEASE_MILLIS) return true;
    // A living writer's lock that is already gone may be back by now.
    if (fate === 'dead' || renewed !== undefined) this.#remove(name);
    return false;
  }

  #post(name: string): void {
    // The last writer to leave removes the folder, perhaps just as we come.
    for (let tries = 1; ; tries++) {
      try {
        if (!fs.existsSync(this.#folder)) this.#makeFolder();
        return fs.closeSync(fs.openSync(this.#path(name), 'wx'));
      } catch (error) {
        if (hasCode(error, 'EEXIST')) return;
        if (!hasCode(error, 'ENOENT') || tries === 10) throw error;
      }
    }
  }

  #makeFolder(): void {
    if (fs.mkdirSync(this.#folder, { recursive: true }) === undefined) return;
    // Whoever may write the logs must be able to post here.
    attempt(() => fs.chmodSync(this.#folder, fs.statSync(path.dirname(this.#folder)).mode & 0o7777));
  }

  #remove(name: string): void {
    attempt(() => fs.unlinkSync(this.#path(name)));
  }

  #path(name: string): string {
    return this.#folder + path.sep + name;
  }
}

function attempt(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
