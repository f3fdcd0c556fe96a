import { cancelFlush, catchSignals, flushSoon } from '../endings/endings';
import type { Layout } from '../layouts/layout';
import type { Position } from '../plugins/config-node';
import { Outage } from '../status/outage';
import { causeOf, status } from '../status/status-logger';
import { BatchBuffer } from './batch-buffer';
import { belongsToRun } from './belongs-to-run';
import { toUtf8 } from './encode-utf8';
import { applyAccess, type FileAccess } from './file-access';
import { OpenFile, WriteError } from './open-file';

/** What an appender asks of its file. Where several share one, the first that is still running decides. */
export interface FileUser extends FileAccess {
  readonly name: string;
  readonly position: Position;
  readonly layout: Layout;
  readonly append: boolean;
  readonly bufferSize: number;
  /** Whether a file that exists but is empty gets the header too, or no file does. */
  readonly header: 'if-new' | 'if-empty' | 'never';
}

/** Lets a rolling appender choose the file, and tell other writers of it. */
export interface Rotation {
  /** Calls `open` until it has the file that is current. */
  open(open: (path: string) => OpenFile): OpenFile;
  /** Whether other writers are known to have the file open. */
  isShared(): boolean;
  /** Called before each look at the path. */
  checking(now: number): void;
  /** The sink has left its file for `file`, or for none. `notBefore` is when the old one was last seen current. */
  moved(file: OpenFile | undefined, notBefore: number): void;
}

/**
 * Looking at the path costs more than a write. So it is done before each write only until this many have come in a
 * burst, and then once a millisecond.
 */
const MAX_CHECK_CREDIT = 32;

/** The way into one file. It follows the path when the file is moved or deleted, and recovers from failed writes. */
export class FileSink {
  readonly users: FileUser[];
  rotation: Rotation | undefined;
  /** At most this much is written between two looks at the file's real size. */
  checkEveryBytes = 64 * 1024;
  #file: OpenFile | undefined;
  /** The layout that began the file also ends it, whatever was reloaded since. */
  #framing: Layout;
  #headerBytes = 0;
  #mustTruncate: boolean;
  #mayBeTorn = false;
  #accessReported = false;
  #checkedAt = 0;
  #checkedSize = 0;
  #credit = MAX_CHECK_CREDIT;
  readonly #batch = new BatchBuffer();
  readonly #outage: Outage;

  constructor(
    readonly path: string,
    user: FileUser,
  ) {
    this.users = [user];
    this.#framing = user.layout;
    this.#mustTruncate = !user.append;
    this.#batch.capacity = user.bufferSize;
    this.#outage = new Outage(`Appender "${user.name}" (${path})`, user.position);
    if (user.layout.footer?.()) catchSignals();
  }

  get file(): OpenFile | undefined {
    return this.#file;
  }

  /** Whether opening the file would empty it. */
  get truncates(): boolean {
    return this.#mustTruncate;
  }

  /** Whether the file, with what is held for it, has more than `bytes`. As in Log4j, our header does not count. */
  exceeds(bytes: number): boolean {
    return this.#batch.exceeds(bytes + this.#headerBytes - (this.#file?.size ?? 0));
  }

  /** Hands the record to the operating system, or throws. `now` saves reading the clock again. */
  write(record: string | Buffer, now: number): void {
    if (this.#batch.count > 0) this.flushNow();
    this.#send(record, this.#checkIfDue(now));
    if (this.#outage.active) this.#outage.end();
  }

  /** Writes the record with others: when the batch is full, or at the end of this event-loop turn. */
  hold(record: string | Buffer): void {
    if (this.#batch.add(record)) this.flushNow();
    else if (this.#batch.count === 1) flushSoon(this);
  }

  flushNow(): void {
    const batch = this.#batch;
    if (batch.count === 0) return;
    let sending = false;
    try {
      const checked = this.#checkIfDue(Date.now());
      const bytes = batch.bytes();
      sending = true;
      this.#send(bytes, checked);
    } catch (error) {
      const lost = batch.count - (sending && error instanceof WriteError ? batch.countWithin(error.written) : 0);
      batch.clear();
      return this.lose(error, lost);
    }
    batch.clear();
    if (this.#outage.active) this.#outage.end();
  }

  /** Reports a failure once, and counts the events that it cost. */
  lose(cause: unknown, count: number): void {
    this.#outage.lose(cause, count);
  }

  /** Makes sure that the file at the path is the one that is open, and returns it. Throws if none can be. */
  check(): OpenFile {
    const now = Date.now();
    this.rotation?.checking(now);
    const file = this.#file?.isCurrent() ? this.#file : this.#follow();
    this.#credit = Math.min(MAX_CHECK_CREDIT, this.#credit + Math.abs(now - this.#checkedAt));
    this.#checkedAt = now;
    this.#checkedSize = file.size;
    return file;
  }

  /** Lets go of a file that is no longer at its path. The next write opens the one that is. */
  leaveIfMoved(): void {
    const old = this.#file;
    if (!old || old.isCurrent()) return;
    if (this.#writtenSinceDeletion(old).length > 0) this.check();
    else this.#leave(undefined);
  }

  /** Moves on to the file that is now current. */
  reopen(): OpenFile {
    const user = this.users[0]!;
    const open = (path: string): OpenFile => new OpenFile(path, user.filePermissions);
    const file = this.rotation ? this.rotation.open(open) : open(this.path);
    this.#framing = user.layout;
    this.#headerBytes = 0;
    const truncate = this.#mustTruncate && !(this.rotation ? this.rotation.isShared() : belongsToRun(file));
    this.#mustTruncate = false;
    let failure: unknown;
    try {
      if (truncate) file.truncate();
      if (file.size === 0) this.#writeHeader(file, user, file.created || truncate);
    } catch (error) {
      this.#mayBeTorn = true;
      failure = error;
    }
    this.#leave(file);
    if (failure) this.lose(failure, 0);
    this.#applyAccess(file, user);
    return file;
  }

  /** What ends the file. */
  footer(): Buffer {
    return this.#encode(this.#framing.footer?.() ?? '');
  }

  close(): void {
    this.flushNow();
    cancelFlush(this);
    try {
      this.leaveIfMoved();
      const footer = this.footer();
      if (footer.length > 0) this.write(footer, Date.now());
    } catch (error) {
      this.lose(error, 0);
    }
    try {
      if (this.#file && this.#mayBeTorn) this.#startFreshLine(this.#file);
    } catch {
      // The failure that tore the line is already reported.
    }
    this.#leave(undefined);
    this.#outage.close();
  }

  #checkIfDue(now: number): boolean {
    const file = this.#file;
    const recent = now === this.#checkedAt && this.#credit === 0;
    if (recent && file !== undefined && file.size - this.#checkedSize < this.checkEveryBytes) return false;
    const current = this.check();
    if (this.#credit > 0) this.#credit--;
    if (this.#mayBeTorn) this.#startFreshLine(current);
    return true;
  }

  #send(record: string | Buffer, checked: boolean): void {
    const file = this.#file!;
    try {
      if (typeof record === 'string') file.appendText(record);
      else file.append(record);
    } catch (error) {
      this.#mayBeTorn = true;
      this.#checkedAt = 0;
      throw error;
    }
    if (checked) this.#checkedSize = file.size;
  }

  #follow(): OpenFile {
    const old = this.#file;
    const stranded = old && this.#writtenSinceDeletion(old);
    let file;
    try {
      file = this.reopen();
    } catch (error) {
      // A file that was only moved is a better place for events than none.
      if (old && old.stats.nlink > 0) return old;
      this.#leave(undefined);
      throw error;
    }
    if (stranded) file.append(stranded);
    return file;
  }

  /** What went, between two checks, into a file that may already have been deleted. */
  #writtenSinceDeletion(file: OpenFile): Buffer {
    const { nlink, size, ctimeMs, mtimeMs } = file.stats;
    // Deleting sets ctime, writing sets both. Among other writers' bytes, ours cannot be told apart.
    const ours = nlink === 0 && ctimeMs <= mtimeMs && size === file.size;
    return file.readFrom(ours ? this.#checkedSize : file.size);
  }

  #leave(next: OpenFile | undefined): void {
    this.#file?.close();
    this.#file = next;
    this.#checkedSize = next?.size ?? 0;
    this.rotation?.moved(next, this.#checkedAt);
  }

  /** Ends the part of a record that a full disk left behind, whichever writer's it is. */
  #startFreshLine(file: OpenFile): void {
    // Taking the second leaves out a byte-order mark.
    const lineEnd = this.#encode('\n\n').subarray(this.#encode('\n').length);
    try {
      if (file.size > 0 && !file.readFrom(file.size - lineEnd.length).equals(lineEnd)) file.append(lineEnd);
    } catch (error) {
      this.#checkedAt = 0;
      throw error;
    }
    this.#mayBeTorn = false;
  }

  #writeHeader(file: OpenFile, { header, layout }: FileUser, isNew: boolean): void {
    const text = header === 'never' ? '' : layout.header?.();
    // Among several writers, the one that made the file is about to write it.
    if (!text || !(isNew || (header === 'if-empty' && !this.rotation?.isShared()))) return;
    file.append(this.#encode(text));
    this.#headerBytes = file.size;
  }

  #applyAccess(file: OpenFile, user: FileUser): void {
    try {
      if (file.regular) applyAccess(file.path, user);
    } catch (error) {
      if (this.#accessReported) return;
      this.#accessReported = true;
      status.error(`Cannot set the permissions or owner of ${file.path}: ${causeOf(error)}`, user.position);
    }
  }

  #encode(text: string): Buffer {
    const { charset } = this.#framing;
    return charset && text !== '' ? charset.encode(text) : toUtf8(text);
  }
}
