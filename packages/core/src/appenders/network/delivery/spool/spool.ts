import path from 'node:path';
import { hasCode } from '../../../../platform/error-code';
import { fs } from '../../../../platform/file-system';
import { causeOf } from '../../../../status/status-logger';
import { succeeds } from '../../../file/locking/entry-folder';
import type { QueuedRecord } from '../transport';
import { CHECKPOINT_BYTES, storedSize, type StoredRecord } from './format';
import type { Segment } from './segment';
import { findOtherDestinations, SpoolFolder } from './spool-folder';
import type { SpoolSettings } from './spool-settings';

/** A segment is read in one piece, and frees its space only when all of it is delivered. */
const MAX_SEGMENT_BYTES = 1024 * 1024;

/** The appender names for which this thread has looked for other destinations. Routing starts thousands with one name. */
const searched = new Set<string>();

/** The records that one appender keeps on disk, as a series of segments. No method throws. */
export class Spool<R extends QueuedRecord> {
  readonly #folder: SpoolFolder;
  #segments: Segment[] = [];
  /** The segment that new records are appended to. */
  #active: Segment | undefined;
  /** The segments that have unread records, oldest first. */
  #unread: Segment[] = [];
  readonly #segmentOf = new Map<R, Segment>();
  #ownBytes = 0;
  #foreignBytes = 0;

  constructor(public settings: SpoolSettings<R>) {
    this.#folder = new SpoolFolder(settings.folder, settings.destination);
  }

  get hasUnread(): boolean {
    return this.#unread.length > 0;
  }

  /** Renews the hold on the folder, and adopts the segments of appenders that have stopped. Call it regularly. */
  maintain(): void {
    const { folder, report } = this.settings;
    if (this.#active?.isFinished) this.#delete(this.#active);
    try {
      this.#folder.hold();
      this.#scan(true);
      const name = folder.slice(0, folder.lastIndexOf('.'));
      if (searched.has(name)) return;
      searched.add(name);
      for (const other of findOtherDestinations(folder))
        report.warnOnce(`leaves ${other} alone, because those events were logged for another destination`);
    } catch (error) {
      report.cannotWrite(error);
    }
  }

  /**
   * Appends the records in order, and returns how many of them are on disk. Unless they are `queued` already,
   * `read` will return them.
   */
  write(records: readonly R[], queued: boolean): number {
    const { codec, report } = this.settings;
    const stored = records.map((record) => ({
      body: record.body,
      fields: JSON.stringify(codec?.toFields(record)) ?? '',
    }));
    let written = 0;
    try {
      while (written < records.length) {
        const { segment, count } = this.#appendSome(stored, written);
        for (const end = written + count; written < end; written++) {
          if (!queued) continue;
          segment.markQueued(records[written]!, stored[written]!);
          this.#segmentOf.set(records[written]!, segment);
        }
        if (segment.hasUnread && this.#unread.lastIndexOf(segment) < 0) this.#unread.push(segment);
      }
    } catch (error) {
      report.cannotWrite(error);
    }
    return written;
  }

  /** Returns the oldest record that has not been in the queue yet, or undefined if none can be read now. */
  read(): R | undefined {
    for (let segment; (segment = this.#unread[0]);) {
      let record;
      try {
        record = segment.read(this.#restore, (bytes, atEnd) => this.#reportDamage(segment, bytes, atEnd));
      } catch (error) {
        // Running out of file descriptors passes, and skipping the segment would change the order of events.
        if (hasCode(error, 'EMFILE', 'ENFILE')) return undefined;
        this.#giveUp(segment, error);
        continue;
      }
      if (!segment.hasUnread) this.#unread.shift();
      if (record) return (this.#segmentOf.set(record, segment), record);
      this.#saveProgress(segment);
    }
    return undefined;
  }

  /** Forgets records that have been delivered, refused or passed to a Failover. */
  remove(records: readonly R[]): void {
    const segments = new Set<Segment>();
    for (const record of records) {
      const segment = this.#segmentOf.get(record);
      if (segment?.queued.delete(record)) segments.add(segment);
      this.#segmentOf.delete(record);
    }
    for (const segment of segments) this.#saveProgress(segment);
  }

  /** Leaves the undelivered records to whichever appender adopts them. */
  close(): void {
    if (this.#active?.isFinished) this.#delete(this.#active);
    // The scan notices files that someone has deleted, so that the message does not claim that they are kept.
    if (this.#segments.length > 0) succeeds(() => this.#scan(false));
    if (this.#segments.length > 0)
      this.settings.report.warnOnce(`keeps the undelivered events for the next start, in ${this.#folder.path}`);
    this.#segments = [];
    this.#unread = [];
    this.#segmentOf.clear();
    this.#active = undefined;
    this.#ownBytes = 0;
    this.#folder.release();
  }

  /** Appends at least one record, from the index `from` on, to a single segment. */
  #appendSome(records: readonly StoredRecord[], from: number): { segment: Segment; count: number } {
    const { maxBytes } = this.settings;
    const segmentBytes = Math.min(MAX_SEGMENT_BYTES, maxBytes / 16);
    let bytes = storedSize(records[from]!);
    if (this.#active && this.#active.size + bytes > segmentBytes) this.#seal(this.#active);
    // Other processes add to the same folder, so it is measured again for each segment.
    if (!this.#active) succeeds(() => this.#scan(false));
    const room = maxBytes - this.#ownBytes - this.#foreignBytes - (this.#active ? 0 : CHECKPOINT_BYTES);
    if (bytes > room) throw new Error(`it has reached its spoolSize of ${maxBytes} bytes`);

    const isNew = !this.#active;
    const segment = (this.#active ??= this.#add(this.#folder.createSegment()));
    let end = from + 1;
    for (const most = Math.min(room, segmentBytes - segment.size); end < records.length; end++) {
      const more = bytes + storedSize(records[end]!);
      if (more > most) break;
      bytes = more;
    }
    try {
      segment.append(records.slice(from, end));
    } catch (error) {
      if (!hasCode(error, 'ENOENT') || isNew) throw error;
      this.#giveUp(segment, error);
      return this.#appendSome(records, from);
    }
    this.#ownBytes += bytes;
    return { segment, count: end - from };
  }

  #scan(adopt: boolean): void {
    const { adopted, foreignBytes, own, ignored } = this.#folder.scan(adopt);
    this.#foreignBytes = foreignBytes;
    for (const files of ignored) this.settings.report.warnOnce(`leaves alone ${files}, in ${this.#folder.path}`);
    for (const segment of this.#segments) if (!own.has(segment.path)) this.#giveUp(segment, { code: 'ENOENT' });
    if (adopted.length === 0) return;
    for (const segment of adopted) this.#add(segment);
    for (const segment of adopted) if (segment.isFinished) this.#delete(segment);
    this.#unread = this.#segments.filter((segment) => segment.hasUnread).sort((a, b) => a.serial - b.serial);
  }

  readonly #restore = ({ body, fields }: StoredRecord): R =>
    this.settings.codec?.fromFields(body, fields === '' ? undefined : JSON.parse(fields)) ?? ({ body } as R);

  #reportDamage(segment: Segment, bytes: number, atEnd: boolean): void {
    const cause = atEnd ? 'are incomplete or damaged at the end of' : 'are damaged in';
    this.settings.report.error(`skips ${bytes} bytes that ${cause} ${segment.path}; the events in them are lost`);
  }

  /** Goes on without a segment that cannot be used. If the file is still there, the next start tries it again. */
  #giveUp(segment: Segment, error: unknown): void {
    const cause = hasCode(error, 'ENOENT') ? 'it was deleted, or another process has taken it over' : causeOf(error);
    if (!segment.isFinished)
      this.settings.report.error(`goes on without ${path.basename(segment.path)}, so events may be lost: ${cause}`);
    this.#forget(segment);
  }

  #saveProgress(segment: Segment): void {
    if (segment.isFinished && segment !== this.#active) this.#delete(segment);
    else segment.saveCheckpoint();
  }

  #seal(segment: Segment): void {
    this.#active = undefined;
    this.#saveProgress(segment);
  }

  #add(segment: Segment): Segment {
    this.#segments.push(segment);
    this.#ownBytes += segment.size;
    return segment;
  }

  #delete(segment: Segment): void {
    if (!succeeds(() => fs.unlinkSync(segment.path))) segment.saveCheckpoint();
    this.#forget(segment);
  }

  #forget(segment: Segment): void {
    this.#segments = this.#segments.filter((other) => other !== segment);
    this.#unread = this.#unread.filter((other) => other !== segment);
    if (this.#active === segment) this.#active = undefined;
    this.#ownBytes -= segment.size;
    for (const record of segment.queued.keys()) this.#segmentOf.delete(record as R);
  }
}
