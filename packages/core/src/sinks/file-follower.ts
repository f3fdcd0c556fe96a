import type { Outage } from '../status/outage';
import { causeOf, status } from '../status/status-logger';
import { applyAccess } from './file-access';
import type { FileUser } from './file-user';
import { HeaderFooter } from './header-footer';
import { OpenFile } from './open-file';
import { PathChecks } from './path-checks';
import type { FooterCoordinator, Writers } from './writers';

/**
 * Keeps a sink's current file open. When that file is rolled over, moved or deleted, it finishes the old file and
 * opens the new one, writing the footer and the header if this writer is responsible for them.
 *
 * The new file is opened before the old one is closed, so a failure leaves a file to write to. `Writers.moved` is
 * called after every switch, and after a failed write the next record starts on a new line.
 */
export class FileFollower {
  readonly checks = new PathChecks();
  #file: OpenFile | undefined;
  /** From the layout that was in use when the file was opened. It also supplies the footer, even after a reload. */
  #headerFooter: HeaderFooter;
  /** The file whose footer this writer has written. It may still be open if the next file could not be opened. */
  #ended: OpenFile | undefined;
  #rotation: Writers | undefined;
  readonly #plain: Writers;
  readonly #outage: Outage;
  #mustTruncate: boolean;
  #mayEndMidLine = false;
  #accessReported = false;
  #uncountedBytes: number | undefined;

  constructor(
    readonly path: string,
    readonly users: readonly FileUser[],
    outage: Outage,
    plain: (follower: FileFollower) => Writers,
  ) {
    const user = users[0]!;
    this.#headerFooter = new HeaderFooter(user.layout, user.header);
    this.#mustTruncate = !user.append;
    this.#outage = outage;
    this.#plain = plain(this);
  }

  /** Set while a rolling appender uses the sink. It then chooses the file. */
  get rotation(): Writers | undefined {
    return this.#rotation;
  }

  set rotation(rotation: Writers | undefined) {
    this.#rotation = rotation;
    this.#plain.moved(rotation ? undefined : this.#file, this.checks.lastTime);
  }

  get hasFooter(): boolean {
    return this.#headerFooter.layout.footer !== undefined;
  }

  /** Whether the file's footer was removed when it was opened, in order to continue the document. */
  get isResumed(): boolean {
    return this.#headerFooter.isResumed;
  }

  /** Whether every record must start with the layout's separator. It is removed from the first record of a file. */
  get placesSeparators(): boolean {
    return this.#headerFooter.layout.document?.separator !== undefined;
  }

  get file(): OpenFile | undefined {
    return this.#file;
  }

  /** Whether opening the file would truncate it. */
  get truncates(): boolean {
    return this.#mustTruncate;
  }

  /** The size that a size limit applies to. As in Log4j, a header that this writer wrote does not count. */
  get countedSize(): number {
    return (this.#file?.size ?? 0) - (this.#uncountedBytes ?? this.#headerFooter.headerBytes);
  }

  /** Makes `countedSize` start at this offset of the file, until the file is closed or truncated. */
  countSizeFrom(offset: number): void {
    this.#uncountedBytes = offset;
  }

  /** Ensures that the open file is the one at the path, and returns it. Throws if no file can be opened. */
  check(): OpenFile {
    const now = Date.now();
    this.#writers.checking(now);
    const file = this.#file?.isCurrent() ? this.#file : this.#follow();
    if (file.size < (this.#uncountedBytes ?? 0)) this.#uncountedBytes = undefined;
    this.checks.record(now, file.size);
    return file;
  }

  /** Call this before `send`. Returns whether the path was checked. */
  checkIfDue(now: number): boolean {
    if (this.#file !== undefined && !this.checks.isDue(now, this.#file.size)) return false;
    const current = this.check();
    this.checks.spend();
    if (this.#mayEndMidLine) this.#startFreshLine(current);
    return true;
  }

  /** Appends to the open file, or throws. `checked` is the result of `checkIfDue`. */
  send(record: string | Buffer, checked: boolean): void {
    const file = this.#file!;
    try {
      if (this.#headerFooter.awaitsFirstRecord) this.#sendFirst(file, record);
      else if (typeof record === 'string') file.appendText(record);
      else file.append(record);
    } catch (error) {
      this.#mayEndMidLine = true;
      this.checks.lastTime = 0;
      throw error;
    }
    if (checked) this.checks.lastSize = file.size;
  }

  /** Closes the file if it is no longer at its path. The next write opens the new file. Never throws. */
  closeIfMoved(): void {
    try {
      this.#closeIfMoved();
    } catch (error) {
      this.#outage.lose(error, 0);
    }
  }

  /** Opens the current file, and then closes the previous one. */
  reopen(): OpenFile {
    const user = this.users[0]!;
    return this.#exclusively((isAlone) => {
      const writers = this.#writers;
      const file = writers.open((path) => new OpenFile(path, user.filePermissions));
      const headerFooter = (this.#headerFooter = new HeaderFooter(user.layout, user.header));
      const mustTruncate = this.#mustTruncate;
      this.#mustTruncate = false;
      let failure: unknown;
      try {
        const truncate = mustTruncate && !writers.mustKeep(file);
        if (truncate) file.truncate();
        if (file.size === 0) headerFooter.writeHeader(file, file.created || truncate, () => writers.isShared());
        else headerFooter.resume(file, () => isAlone && this.#coordinator?.isLast(file) === true);
      } catch (error) {
        this.#mayEndMidLine = true;
        failure = error;
      }
      this.#switchTo(file);
      if (failure) this.#outage.lose(failure, 0);
      this.#applyAccess(file, user);
      return file;
    });
  }

  /** Writes the footer, unless another writer still has the file open and will do so. Call it with the roll lock. */
  end(file: OpenFile): void {
    if (!this.hasFooter || this.#ended === file || this.#coordinator?.isLast(file) === false) return;
    this.#ended = file;
    file.append(this.#headerFooter.footer());
  }

  close(): void {
    this.#exclusively(() => {
      try {
        this.#closeIfMoved();
        const footer = this.#headerFooter.footer();
        if (footer.length > 0) this.#writeFinalFooter(footer);
      } catch (error) {
        this.#outage.lose(error, 0);
      }
      try {
        if (this.#file && this.#mayEndMidLine) this.#startFreshLine(this.#file);
      } catch {
        // The failure that left the line incomplete has already been reported.
      }
      this.#switchTo(undefined);
    });
    this.#writers.closed?.();
  }

  get #writers(): Writers {
    return this.#rotation ?? this.#plain;
  }

  get #coordinator(): FooterCoordinator | undefined {
    return this.hasFooter ? this.#writers.coordinator : undefined;
  }

  #exclusively<T>(work: (isAlone: boolean) => T): T {
    const coordinator = this.#coordinator;
    return coordinator ? coordinator.exclusively(work) : work(false);
  }

  #closeIfMoved(): void {
    const old = this.#file;
    if (!old || old.isCurrent()) return;
    if (old.writtenAfterDeletion(this.checks.lastSize).length > 0) this.check();
    else if (!this.#wasRolled(old)) this.#switchTo(undefined);
    else {
      this.#exclusively(() => {
        this.#endRolled(old);
        this.#switchTo(undefined);
      });
    }
  }

  #writeFinalFooter(footer: Buffer): void {
    const file = this.check();
    const headerFooter = this.#headerFooter;
    const coordinator = this.#coordinator;
    if (coordinator?.isLast(file) === false) return coordinator.deferFooter(file.path, () => headerFooter.footer());
    headerFooter.awaitsFirstRecord = false;
    this.send(footer, this.checkIfDue(Date.now()));
    if (this.#outage.active) this.#outage.end();
  }

  /** Whether another writer may have rolled the file over and left its footer for this writer to write. */
  #wasRolled(file: OpenFile): boolean {
    return this.#rotation !== undefined && this.hasFooter && file.stats.nlink > 0;
  }

  #endRolled(file: OpenFile): void {
    try {
      file.size = file.stats.size;
      // A writer from the first release writes the footer at the rollover, even if others still have the file open.
      if (!file.endsWith(this.#headerFooter.footer())) this.end(file);
    } catch (error) {
      this.#outage.lose(error, 0);
    }
  }

  /** This takes the lock, so that two writers cannot both treat their record as the first in the file. */
  #sendFirst(file: OpenFile, record: string | Buffer): void {
    const headerFooter = this.#headerFooter;
    this.#exclusively(() => headerFooter.writeFirst(file, record));
    headerFooter.awaitsFirstRecord = false;
  }

  #follow(): OpenFile {
    const old = this.#file;
    const recovered = old?.writtenAfterDeletion(this.checks.lastSize);
    let file;
    try {
      file = this.#exclusively(() => {
        if (old && this.#wasRolled(old)) this.#endRolled(old);
        return this.reopen();
      });
    } catch (error) {
      // If the old file was only moved, writing to it is better than losing the events.
      if (old && old.stats.nlink > 0) return old;
      this.#switchTo(undefined);
      throw error;
    }
    if (recovered) file.append(recovered);
    return file;
  }

  #switchTo(next: OpenFile | undefined): void {
    this.#file?.close();
    this.#file = next;
    this.#uncountedBytes = undefined;
    this.checks.lastSize = next?.size ?? 0;
    this.#writers.moved(next, this.checks.lastTime);
  }

  /** Ends an incomplete line that a failed write left behind, whichever writer wrote it. */
  #startFreshLine(file: OpenFile): void {
    const lineEnd = this.#headerFooter.encodeWithin('\n');
    try {
      if (file.size > 0 && !file.readFrom(file.size - lineEnd.length).equals(lineEnd)) file.append(lineEnd);
    } catch (error) {
      this.checks.lastTime = 0;
      throw error;
    }
    this.#mayEndMidLine = false;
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
