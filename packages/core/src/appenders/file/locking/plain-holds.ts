import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { clearInterval, setInterval } from '../../../platform/real-timers';
import { entryFoldersIn } from './nearby-holds';
import { succeeds, EntryFolder, RENEW_MILLIS } from './entry-folder';
import { claimName } from './lock-entries';
import { newWriterId } from './writer-id';

const SHARED_FOLDER = '.decaflog';
const TICK_MILLIS = 1000;
const MAX_IDLE_FOLDERS = 100;
/** After listing a folder, we wait this many times as long as that took, so listings take at most 1% of the time. */
const WAIT_FACTOR = 100;

/** A file that a plain (non-rolling) appender of this thread has open. */
export interface PlainFile {
  readonly inode: bigint;
  /** When to create a hold for the file in the shared folder. It is `never` if the file has its own lock directory. */
  readonly createsHold: 'always' | 'if-wanted' | 'never';
  /**
   * Called once a second. `hasHold` says whether the file has a hold, in which case others may be waiting for its
   * removal.
   */
  tick(hasHold: boolean): void;
}

/**
 * Some folders are remembered with no file open, so that routes that open and close often do not list them each time.
 */
const folders = new Map<string, PlainHolds>();
const inUse = new Set<PlainHolds>();
let timer: NodeJS.Timeout | undefined;
let writerId: string | undefined;

/** The writer id that this thread uses for its holds on plain files. */
export const plainWriterId = (): string => (writerId ??= newWriterId());

/** Returns a live writer whose plain appender has a hold on the file with that inode in that folder. */
export function plainHolder(folder: string, inode: bigint): string | undefined {
  const entryFolder = new EntryFolder(path.join(folder, SHARED_FOLDER));
  return entryFolder.holds().find((claim) => claim.about === String(inode) && entryFolder.isLive(claim))?.writer;
}

/**
 * Creates holds for the plain (non-rolling) files that this thread has open in one folder. They protect the files from
 * writers that cannot see this process, such as those in another container. Only rolling appenders rename or delete
 * files, so a hold is normally created only once another lock directory appears in the folder.
 */
export class PlainHolds {
  readonly #entryFolder: EntryFolder;
  /** The open files, each with the name of its hold if it has one. */
  readonly #files = new Map<PlainFile, string | undefined>();
  #isWanted = false;
  #holdCount = 0;
  #listedVersion: number | undefined;
  #nextListingAt = 0;
  #renewedAt = Date.now();

  private constructor(private readonly folder: string) {
    this.#entryFolder = new EntryFolder(path.join(folder, SHARED_FOLDER));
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
    if (this.#isWanted || file.createsHold === 'always') this.#create(file);
  }

  remove(file: PlainFile): void {
    const name = this.#files.get(file);
    this.#files.delete(file);
    if (name !== undefined) this.#entryFolder.remove(name);
    if (name !== undefined && --this.#holdCount === 0) this.#entryFolder.cleanUp();
    if (this.#files.size > 0) return;
    if (folders.size - inUse.size >= MAX_IDLE_FOLDERS) folders.delete(this.folder);
    inUse.delete(this);
    if (inUse.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  }

  /** Renews the leases on the holds if that is due. Never throws. */
  renew(now: number): void {
    if (Math.abs(now - this.#renewedAt) < RENEW_MILLIS) return;
    this.#renewedAt = now;
    this.#lookForRollers();
    for (const name of this.#files.values()) if (name !== undefined) this.#entryFolder.touchOrCreate(name, now);
  }

  #tick(): void {
    this.#lookForRollers();
    this.renew(Date.now());
    for (const [file, name] of [...this.#files]) file.tick(name !== undefined);
  }

  #lookForRollers(): void {
    const start = process.uptime();
    if ((this.#isWanted && this.#files.size > 0) || start < this.#nextListingAt) return;
    let version: number | undefined;
    succeeds(() => (version = fs.statSync(this.folder).mtimeMs));

    if (version === undefined || version === this.#listedVersion) return;
    // Two changes in quick succession can get the same timestamp, so a recent one does not prove that nothing changed.
    this.#listedVersion = Date.now() - version > TICK_MILLIS ? version : undefined;
    const names = entryFoldersIn(this.folder);
    this.#nextListingAt = start + (process.uptime() - start) * WAIT_FACTOR;
    if (this.#holdCount === 0 && names.includes(SHARED_FOLDER)) this.#entryFolder.cleanUp();
    this.#isWanted = names.some((name) => name !== SHARED_FOLDER);
    if (this.#isWanted) for (const [file, name] of this.#files) if (name === undefined) this.#create(file);
  }

  #create(file: PlainFile): void {
    if (file.createsHold === 'never') return;
    const name = claimName('hold', String(file.inode), plainWriterId());
    succeeds(() => this.#entryFolder.create(name));
    this.#files.set(file, name);
    this.#holdCount++;
  }
}
