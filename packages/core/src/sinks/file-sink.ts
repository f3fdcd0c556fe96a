import { cancelFlush, catchSignals, flushSoon } from '../shutdown/shutdown';
import type { Layout } from '../layouts/layout';
import type { Position } from '../plugins/config-node';
import { Outage } from '../status/outage';
import { causeOf, status } from '../status/status-logger';
import { BatchBuffer } from './batch-buffer';
import { applyAccess, type FileAccess } from './file-access';
import { HeaderFooter, type HeaderRule } from './header-footer';
import { OpenFile, WriteError } from './open-file';
import type { Turns, Writers } from './writers';

/** What an appender asks of its file. Where several share one, the first that is still running decides. */
export interface FileUser extends FileAccess {
  readonly name: string;
  readonly position: Position;
  readonly layout: Layout;
  readonly append: boolean;
  readonly bufferSize: number;
  readonly header: HeaderRule;
}

/**
 * Looking at the path costs more than a write. So it is done before each write only until this many have come in a
 * burst, and then once a millisecond.
 */
const MAX_CHECK_CREDIT = 32;

/** The way into one file. It follows the path when the file is moved or deleted, and recovers from failed writes. */
export class FileSink {
  readonly users: FileUser[];
  /** At most this much is written between two looks at the file's real size. */
  checkEveryBytes = 64 * 1024;
  #file: OpenFile | undefined;
  /** The layout that began the file also ends it, whatever was reloaded since. */
  #frame: HeaderFooter;
  /** The file that has got its footer from us, and is still open only because the next cannot be. */
  #ended: OpenFile | undefined;
  #rotation: Writers | undefined;
  readonly #plain: Writers;
  #mustTruncate: boolean;
  #mayBeTorn = false;
  #accessReported = false;
  #checkedAt = 0;
  #checkedSize = 0;
  #credit = MAX_CHECK_CREDIT;
  readonly #batch = new BatchBuffer();
  readonly #outage: Outage;

  /** `plain` makes what deals with other writers for as long as no rolling appender does. */
  constructor(
    readonly path: string,
    user: FileUser,
    plain: (sink: FileSink) => Writers,
  ) {
    this.users = [user];
    this.#frame = new HeaderFooter(user.layout, user.header);
    this.#mustTruncate = !user.append;
    this.#batch.capacity = user.bufferSize;
    this.#outage = new Outage(`Appender "${user.name}" (${path})`, user.position);
    if (user.layout.footer?.()) catchSignals();
    this.#plain = plain(this);
  }

  /** A rolling appender, which chooses the file. */
  get rotation(): Writers | undefined {
    return this.#rotation;
  }

  set rotation(rotation: Writers | undefined) {
    this.#rotation = rotation;
    this.#plain.moved(rotation ? undefined : this.#file, this.#checkedAt);
  }

  get hasFooter(): boolean {
    return this.#frame.layout.footer !== undefined;
  }

  /** Whether the file had its footer when it was opened, and has lost it so that its document can go on. */
  get isResumed(): boolean {
    return this.#frame.isResumed;
  }

  /** Whether records are to come with their separator, even the first. */
  get placesSeparators(): boolean {
    return this.#frame.layout.document?.separator !== undefined;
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
    return this.#batch.exceeds(bytes + this.#frame.headerBytes - (this.#file?.size ?? 0));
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
    this.#writers.checking(now);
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
    else if (!this.#wasRolled(old)) this.#leave(undefined);
    else {
      this.#exclusively(() => {
        this.#endRolled(old);
        this.#leave(undefined);
      });
    }
  }

  /** Moves on to the file that is now current. */
  reopen(): OpenFile {
    const user = this.users[0]!;
    return this.#exclusively((isAlone) => {
      const writers = this.#writers;
      const file = writers.open((path) => new OpenFile(path, user.filePermissions));
      const frame = (this.#frame = new HeaderFooter(user.layout, user.header));
      const mustTruncate = this.#mustTruncate;
      this.#mustTruncate = false;
      let failure: unknown;
      try {
        const truncate = mustTruncate && !writers.mustSpare(file);
        if (truncate) file.truncate();
        if (file.size === 0) this.#writeHeader(file, file.created || truncate);
        else frame.resume(file, () => isAlone && this.#turns?.isLast(file) === true);
      } catch (error) {
        this.#mayBeTorn = true;
        failure = error;
      }
      this.#leave(file);
      if (failure) this.lose(failure, 0);
      this.#applyAccess(file, user);
      return file;
    });
  }

  /** Writes the footer, unless that falls to another writer who still has the file open. Call it with the roll lock. */
  end(file: OpenFile): void {
    if (!this.hasFooter || this.#ended === file || this.#turns?.isLast(file) === false) return;
    this.#ended = file;
    file.append(this.#frame.footer());
  }

  close(): void {
    this.flushNow();
    cancelFlush(this);
    this.#exclusively(() => this.#closeFile());
    this.#writers.closed?.();
    this.#outage.close();
  }

  get #writers(): Writers {
    return this.#rotation ?? this.#plain;
  }

  get #turns(): Turns | undefined {
    return this.hasFooter ? this.#writers.turns : undefined;
  }

  #exclusively<T>(work: (isAlone: boolean) => T): T {
    const turns = this.#turns;
    return turns ? turns.exclusively(work) : work(false);
  }

  #closeFile(): void {
    try {
      this.leaveIfMoved();
      const footer = this.#frame.footer();
      if (footer.length > 0) this.#writeFooter(footer);
    } catch (error) {
      this.lose(error, 0);
    }
    try {
      if (this.#file && this.#mayBeTorn) this.#startFreshLine(this.#file);
    } catch {
      // The failure that tore the line is already reported.
    }
    this.#leave(undefined);
  }

  #writeFooter(footer: Buffer): void {
    const file = this.check();
    const frame = this.#frame;
    if (this.#turns?.isLast(file) === false) return this.#turns.handOver(file.path, () => frame.footer());
    frame.awaitsFirstRecord = false;
    this.write(footer, Date.now());
  }

  /** Whether another writer may have rolled the file, and left its footer to us. */
  #wasRolled(file: OpenFile): boolean {
    return this.#rotation !== undefined && this.hasFooter && file.stats.nlink > 0;
  }

  #endRolled(file: OpenFile): void {
    try {
      file.size = file.stats.size;
      // A writer of the first release writes the footer as it rolls, whoever is still there.
      if (!file.endsWith(this.#frame.footer())) this.end(file);
    } catch (error) {
      this.lose(error, 0);
    }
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
      if (this.#frame.awaitsFirstRecord) this.#sendFirst(file, record);
      else if (typeof record === 'string') file.appendText(record);
      else file.append(record);
    } catch (error) {
      this.#mayBeTorn = true;
      this.#checkedAt = 0;
      throw error;
    }
    if (checked) this.#checkedSize = file.size;
  }

  /** Two writers must not both take theirs for the first record of the file. */
  #sendFirst(file: OpenFile, record: string | Buffer): void {
    const frame = this.#frame;
    this.#exclusively(() => {
      const placed = frame.place(record, file.regular ? file.stats.size : file.size);
      if (typeof placed === 'string') file.appendText(placed);
      else file.append(placed);
    });
    frame.awaitsFirstRecord = false;
  }

  #follow(): OpenFile {
    const old = this.#file;
    const stranded = old && this.#writtenSinceDeletion(old);
    let file;
    try {
      file = this.#exclusively(() => {
        if (old && this.#wasRolled(old)) this.#endRolled(old);
        return this.reopen();
      });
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
    this.#writers.moved(next, this.#checkedAt);
  }

  /** Ends the part of a record that a full disk left behind, whichever writer's it is. */
  #startFreshLine(file: OpenFile): void {
    const lineEnd = this.#frame.encodeWithin('\n');
    try {
      if (file.size > 0 && !file.readFrom(file.size - lineEnd.length).equals(lineEnd)) file.append(lineEnd);
    } catch (error) {
      this.#checkedAt = 0;
      throw error;
    }
    this.#mayBeTorn = false;
  }

  #writeHeader(file: OpenFile, isNew: boolean): void {
    const frame = this.#frame;
    const header = frame.header();
    // Among several writers, the one that made the file is about to write it.
    if (header.length === 0 || !(isNew || (frame.headerRule === 'if-empty' && !this.#writers.isShared()))) return;
    file.append(header);
    frame.headerBytes = file.size;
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
}
