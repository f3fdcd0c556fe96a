import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { clearInterval, setInterval } from '../../../platform/real-timers';
import { noteFoldersIn } from './nearby-holds';
import { attempt, NoteFolder, RENEW_MILLIS } from './note-folder';
import { claimName } from './lock-entries';
import { newWriterId } from './writer-id';

const NOTES = '.decaflog';
const TICK_MILLIS = 1000;
const MAX_IDLE_FOLDERS = 100;
/** A large folder that keeps changing is listed so rarely that this takes one part in a hundred of the time. */
const REST_PER_LISTING = 100;

/** A file that a plain appender of this thread has open. */
export interface PlainFile {
  readonly inode: bigint;
  /** When its hold is posted here: never if it has a board of its own. */
  readonly posts: 'always' | 'if-wanted' | 'never';
  /** Called each second. `isPosted` says whether others may be waiting for the hold to go. */
  tick(isPosted: boolean): void;
}

/** A few without an open file stay, so that routes that come and go do not each list their folder. */
const folders = new Map<string, PlainHolds>();
const inUse = new Set<PlainHolds>();
let timer: NodeJS.Timeout | undefined;
let writerId: string | undefined;

/** The id under which this thread posts the holds of plain files. */
export const plainWriterId = (): string => (writerId ??= newWriterId());

/** A living writer that has a plain appender's hold on a file in that folder. */
export function plainHolder(folder: string, inode: bigint): string | undefined {
  const notes = new NoteFolder(path.join(folder, NOTES));
  return notes.holds().find((claim) => claim.about === String(inode) && notes.stands(claim))?.writer;
}

/**
 * Tells writers that cannot see this process, such as those in another container, which plain files of one folder it
 * has open. Only a rolling appender renames or deletes files, so nothing is posted until the notes of one lie there.
 */
export class PlainHolds {
  readonly #notes: NoteFolder;
  /** Each with the name of its hold, once that is posted. */
  readonly #files = new Map<PlainFile, string | undefined>();
  #isWanted = false;
  #posted = 0;
  #listedVersion: number | undefined;
  #restUntil = 0;
  #renewedAt = Date.now();

  private constructor(private readonly folder: string) {
    this.#notes = new NoteFolder(path.join(folder, NOTES));
  }

  static of(folder: string): PlainHolds {
    let holds = folders.get(folder);
    if (!holds) folders.set(folder, (holds = new PlainHolds(folder)));
    return holds;
  }

  add(file: PlainFile): void {
    if (this.#files.size === 0) this.#lookForRollers();
    this.#files.set(file, undefined);
    inUse.add(this);
    timer ??= setInterval(() => [...inUse].forEach((each) => each.#tick()), TICK_MILLIS).unref();
    if (this.#isWanted || file.posts === 'always') this.#post(file);
  }

  remove(file: PlainFile): void {
    const name = this.#files.get(file);
    this.#files.delete(file);
    if (name !== undefined) this.#notes.remove(name);
    if (name !== undefined && --this.#posted === 0) this.#notes.tidy();
    if (this.#files.size > 0) return;
    if (folders.size - inUse.size >= MAX_IDLE_FOLDERS) folders.delete(this.folder);
    inUse.delete(this);
    if (inUse.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  }

  /** Extends the leases if it is time to. Never throws. */
  renew(now: number): void {
    if (Math.abs(now - this.#renewedAt) < RENEW_MILLIS) return;
    this.#renewedAt = now;
    this.#lookForRollers();
    for (const name of this.#files.values()) if (name !== undefined) this.#notes.keepUp(name, now);
  }

  #tick(): void {
    this.#lookForRollers();
    this.renew(Date.now());
    for (const [file, name] of [...this.#files]) file.tick(name !== undefined);
  }

  #lookForRollers(): void {
    const start = process.uptime();
    if ((this.#isWanted && this.#files.size > 0) || start < this.#restUntil) return;
    let version: number | undefined;
    attempt(() => (version = fs.statSync(this.folder).mtimeMs));

    if (version === undefined || version === this.#listedVersion) return;
    // Two changes in quick succession can have one time, so a recent time proves nothing.
    this.#listedVersion = Date.now() - version > TICK_MILLIS ? version : undefined;
    const names = noteFoldersIn(this.folder);
    this.#restUntil = start + (process.uptime() - start) * REST_PER_LISTING;
    if (this.#posted === 0 && names.includes(NOTES)) this.#notes.tidy();
    this.#isWanted = names.some((name) => name !== NOTES);
    if (this.#isWanted) for (const [file, name] of this.#files) if (name === undefined) this.#post(file);
  }

  #post(file: PlainFile): void {
    if (file.posts === 'never') return;
    const name = claimName('hold', String(file.inode), plainWriterId());
    attempt(() => this.#notes.post(name));
    this.#files.set(file, name);
    this.#posted++;
  }
}
