import path from 'node:path';
import { fs } from '../../../../platform/file-system';
import { succeeds } from '../../../file/locking/entry-folder';
import * as format from './format';
import { withPrivateFile } from './private-files';

/** One file of a spool. It is opened for each operation, so that thousands of routes need no file descriptors. */
export class Segment {
  readonly path: string;
  readonly serial: number;
  /** The offset of each record that is in the queue now, oldest first. */
  readonly queued = new Map<object, number>();
  readonly #marker: Buffer;
  /** The offset of the first record that has not been in the queue yet. It is 0 until the checkpoint has been read. */
  #readOffset: number;
  #checkpoint = format.CHECKPOINT_BYTES;
  /** The part of the file that is being read, and its offset. */
  #chunk: { readonly bytes: Buffer; readonly offset: number } | undefined;

  constructor(
    folder: string,
    name: format.SegmentName,
    public size: number,
    origin: 'created' | 'adopted',
  ) {
    this.path = path.join(folder, format.formatName(name));
    this.serial = name.serial;
    this.#marker = Buffer.from(name.marker, 'hex');
    this.#readOffset = origin === 'created' ? size : 0;
  }

  get hasUnread(): boolean {
    return this.#readOffset < this.size;
  }

  get isFinished(): boolean {
    return !this.hasUnread && this.queued.size === 0;
  }

  /** Appends all of the records, or throws and appends none. */
  append(records: readonly format.StoredRecord[]): void {
    const bytes = format.encodeRecords(records, this.#marker);
    withPrivateFile(this.path, (fd) => {
      try {
        for (let done = 0; done < bytes.length;)
          done += fs.writeSync(fd, bytes, done, bytes.length - done, this.size + done);
      } catch (error) {
        succeeds(() => fs.ftruncateSync(fd, this.size));
        throw error;
      }
    });
    // A process that took us for dead renames the file and then measures it. If the name is still there after the
    // write, that process will see these records.
    fs.accessSync(this.path);
    this.size += bytes.length;
  }

  /** Notes that the first unread record is in the queue already, and need not be read. */
  markQueued(record: object, stored: format.StoredRecord): void {
    this.queued.set(record, this.#readOffset);
    this.#readOffset += format.storedSize(stored);
  }

  /**
   * Reads the next record, or skips the bytes before it and reports them. Call it only if `hasUnread`. `restore` may
   * throw for a record that it cannot use.
   */
  read<R extends object>(
    restore: (stored: format.StoredRecord) => R,
    onDamage: (bytes: number, atEnd: boolean) => void,
  ): R | undefined {
    const { bytes, offset } = (this.#chunk ??= this.#readChunk());
    const from = this.#readOffset - offset;
    const found = format.readRecord(bytes, from, this.#marker);
    const end = found?.end ?? bytes.length;
    this.#readOffset = offset + end;
    if (end === bytes.length) this.#chunk = undefined;

    let record: R | undefined;
    if (found && succeeds(() => (record = restore(found)))) this.queued.set(record!, offset + found.start);
    const skipped = (record ? found!.start : end) - from;
    if (skipped > 0) onDamage(skipped, !found);
    return record;
  }

  /** Records how far the file has been delivered. If that fails, the next start merely repeats some events. */
  saveCheckpoint(): void {
    const [offset = this.#readOffset] = this.queued.values();
    if (offset <= this.#checkpoint) return;
    this.#checkpoint = offset;
    const bytes = format.encodeCheckpoint(offset);
    succeeds(() => withPrivateFile(this.path, (fd) => fs.writeSync(fd, bytes, 0, bytes.length, 0)));
  }

  #readChunk(): { bytes: Buffer; offset: number } {
    const offset = this.#readOffset;
    // If the file has been cut short meanwhile, the rest of the buffer stays zero and is reported as damaged.
    const bytes = Buffer.alloc(this.size - offset);
    withPrivateFile(this.path, (fd) => {
      for (let done = 0, count = 1; count > 0 && done < bytes.length; done += count)
        count = fs.readSync(fd, bytes, done, bytes.length - done, offset + done);
    });
    if (offset === 0) this.#readOffset = this.#checkpoint = Math.min(format.readCheckpoint(bytes), this.size);
    return { bytes, offset };
  }
}
