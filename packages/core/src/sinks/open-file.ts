import type { BigIntStats, Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../platform/file-system';
import { isWellFormed, toUtf8 } from '../platform/encode-utf8';
import { hasCode } from '../platform/error-code';

/** A failed write. `written` is the number of bytes that reached the file before the failure. */
export class WriteError extends Error {
  constructor(
    cause: unknown,
    readonly written: number,
  ) {
    super((cause as Error).message, { cause });
  }
}

/** How many descriptors of this thread are open on each file. */
const openCounts = new Map<string, number>();

/** Identifies a file. The device is left out on Windows, where some Node versions report it only for a descriptor. */
const keyOf = ({ dev, ino }: BigIntStats): string => (process.platform === 'win32' ? `${ino}` : `${dev} ${ino}`);

/** Whether an appender of this thread is writing that file. */
export const isOpenHere = (stats: BigIntStats): boolean => openCounts.has(keyOf(stats));

/**
 * A file that is open for appending. Each write goes to the end of the file in one piece, even if others append too.
 */
export class OpenFile {
  readonly fd: number;
  readonly inode: bigint;
  /** False for a device or a pipe, which is never checked, rolled or reopened. */
  readonly regular: boolean;
  /** True if the file did not exist before it was opened. */
  readonly created: boolean;
  /** The size at the last check, plus what this writer has written since. */
  size: number;
  readonly #identity: Pick<Stats | BigIntStats, 'ino' | 'dev'>;
  readonly #statOptions: { bigint: boolean; throwIfNoEntry: false };
  readonly #key: string;
  #onlyAscii = true;

  /** `mode` applies to a new file, so that it never has wider permissions than configured, even briefly. */
  constructor(
    readonly path: string,
    mode?: number,
  ) {
    ({ fd: this.fd, created: this.created } = open(path, mode));
    const stats = fs.fstatSync(this.fd, { bigint: true });
    this.inode = stats.ino;
    // BigInt results make each `stat` call twice as slow, and few file systems have numbers that need them.
    const bigint = stats.ino > Number.MAX_SAFE_INTEGER || stats.dev > Number.MAX_SAFE_INTEGER;
    this.#identity = bigint ? stats : { ino: Number(stats.ino), dev: Number(stats.dev) };
    this.#statOptions = { bigint, throwIfNoEntry: false };
    this.regular = stats.isFile();
    this.size = Number(stats.size);
    this.#key = keyOf(stats);
    openCounts.set(this.#key, (openCounts.get(this.#key) ?? 0) + 1);
  }

  /** Writes the bytes from offset `start` to the end. Throws a WriteError if that fails. */
  append(bytes: Buffer, start = 0): void {
    let written = start;
    try {
      while (written < bytes.length) written += fs.writeSync(this.fd, bytes, written);
    } catch (error) {
      throw new WriteError(error, written);
    } finally {
      this.size += written - start;
    }
  }

  /** Writes a string as UTF-8. Passing the string to Node is about 10% faster than encoding it first. */
  appendText(text: string): void {
    if (!isWellFormed(text)) return this.append(toUtf8(text));
    const written = fs.writeSync(this.fd, text);
    this.size += written;
    // Detecting a partial write needs the byte length, which is slow to compute. It is skipped while all has been
    // ASCII.
    if (written === text.length && this.#onlyAscii) return;
    this.#onlyAscii = false;
    if (written < Buffer.byteLength(text)) this.append(toUtf8(text), written);
  }

  /** Whether the path still leads to this file. If it does, `size` is updated to include changes made by others. */
  isCurrent(): boolean {
    if (!this.regular) return true;
    try {
      const stats = fs.statSync(this.path, this.#statOptions);
      const { ino, dev } = this.#identity;
      // On Windows, some Node versions report the device only for a descriptor.
      if (stats?.ino !== ino || (stats.dev !== dev && process.platform !== 'win32')) return false;
      this.size = Number(stats.size);
      return true;
    } catch (error) {
      // A process that has dropped its privileges may be unable to `stat` a file that it can still write to.
      return !hasCode(error, 'ENOTDIR');
    }
  }

  /** Whether this thread has the file open a second time, for example under another name. */
  get isOpenTwice(): boolean {
    return (openCounts.get(this.#key) ?? 0) > 1;
  }

  get stats(): Stats {
    return fs.fstatSync(this.fd);
  }

  /** Reads the bytes from `start` to `size`. The result is empty if the file is write-only. */
  readFrom(start: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, this.size - start));
    try {
      return bytes.subarray(0, fs.readSync(this.fd, bytes, 0, bytes.length, start));
    } catch {
      return bytes.subarray(0, 0);
    }
  }

  /**
   * If the file has been deleted, returns what this writer may have written to it after that, so that it can be
   * written again. `checkedSize` is the file's size when it was last seen at its path.
   */
  writtenAfterDeletion(checkedSize: number): Buffer {
    const { nlink, size, ctimeMs, mtimeMs } = this.stats;
    // Deleting a file sets its ctime, and writing sets both times. If others wrote too, our bytes cannot be identified.
    const ours = nlink === 0 && ctimeMs <= mtimeMs && size === this.size;
    return this.readFrom(ours ? checkedSize : this.size);
  }

  /** Returns false if `bytes` is empty or the file is write-only. */
  endsWith(bytes: Buffer): boolean {
    if (!this.regular || bytes.length === 0 || this.size < bytes.length) return false;
    return this.readFrom(this.size - bytes.length).equals(bytes);
  }

  truncate(size = 0): void {
    if (!this.regular || this.size === size) return;
    // The path is used because Windows cannot truncate through a descriptor that is open for appending.
    fs.truncateSync(this.path, size);
    this.size = size;
  }

  /** Removes the last bytes but keeps the modification time, which tells what period the file belongs to. */
  cutOff(bytes: number): void {
    const { atime, mtime } = this.stats;
    this.truncate(this.size - bytes);
    try {
      fs.utimesSync(this.path, atime, mtime);
    } catch {
      // Only a file's owner may set its times.
    }
  }

  close(): void {
    const count = openCounts.get(this.#key) ?? 0;
    if (count > 1) openCounts.set(this.#key, count - 1);
    else openCounts.delete(this.#key);
    try {
      fs.closeSync(this.fd);
    } catch {
      // The descriptor is released even if `close` reports an error.
    }
  }
}

/** Whether the path leads to something other than a file, such as /dev/null. */
export function isSpecial(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false;
  } catch {
    // Opening it will fail too, and report the cause.
    return false;
  }
}

function open(file: string, mode: number | undefined): { fd: number; created: boolean } {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A pipe is opened write-only. With its reading end open here too, we could not tell when the real reader exits.
  if (existing && !existing.isFile()) return { fd: fs.openSync(file, 'a'), created: false };
  if (!existing) fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    return { fd: fs.openSync(file, existing ? 'a+' : 'ax+', mode), created: !existing };
  } catch (error) {
    if (!hasCode(error, 'EEXIST', 'EACCES')) throw error;
    return { fd: fs.openSync(file, hasCode(error, 'EEXIST') ? 'a+' : 'a', mode), created: false };
  }
}
