import type { BigIntStats, Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../platform/file-system';
import { isWellFormed, toUtf8 } from '../platform/encode-utf8';
import { hasCode } from '../platform/error-code';

/** A write that failed, perhaps after some of its bytes went out. */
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

/** Some versions of Node on Windows give the device only for a descriptor. */
const keyOf = ({ dev, ino }: BigIntStats): string => (process.platform === 'win32' ? `${ino}` : `${dev} ${ino}`);

/** Whether an appender of this thread is writing that file. */
export const isOpenHere = (stats: BigIntStats): boolean => openCounts.has(keyOf(stats));

/** A file that is open for appending. Each write lands whole at the end, whoever else appends. */
export class OpenFile {
  readonly fd: number;
  readonly inode: bigint;
  /** False for a device or a pipe, which is never checked, rolled or reopened. */
  readonly regular: boolean;
  /** This call made it. */
  readonly created: boolean;
  /** As last seen, plus what we have written since. */
  size: number;
  readonly #identity: Pick<Stats | BigIntStats, 'ino' | 'dev'>;
  readonly #statOptions: { bigint: boolean; throwIfNoEntry: false };
  readonly #key: string;
  #onlyAscii = true;

  /** `mode` is for a new file, so that it is never more open than asked for. */
  constructor(
    readonly path: string,
    mode?: number,
  ) {
    ({ fd: this.fd, created: this.created } = open(path, mode));
    const stats = fs.fstatSync(this.fd, { bigint: true });
    this.inode = stats.ino;
    // Big integers make each look at the path twice as dear, and few file systems need them.
    const bigint = stats.ino > Number.MAX_SAFE_INTEGER || stats.dev > Number.MAX_SAFE_INTEGER;
    this.#identity = bigint ? stats : { ino: Number(stats.ino), dev: Number(stats.dev) };
    this.#statOptions = { bigint, throwIfNoEntry: false };
    this.regular = stats.isFile();
    this.size = Number(stats.size);
    this.#key = keyOf(stats);
    openCounts.set(this.#key, (openCounts.get(this.#key) ?? 0) + 1);
  }

  /** Writes from `start` on. Throws a WriteError. */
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

  /** Writes UTF-8. Handing Node the text itself is a tenth quicker than encoding it first. */
  appendText(text: string): void {
    if (!isWellFormed(text)) return this.append(toUtf8(text));
    const written = fs.writeSync(this.fd, text);
    this.size += written;
    // Counting the bytes costs as much again, so it starts with the first text that is more than ASCII.
    if (written === text.length && this.#onlyAscii) return;
    this.#onlyAscii = false;
    if (written < Buffer.byteLength(text)) this.append(toUtf8(text), written);
  }

  /** Whether the path still leads to this file. If so, `size` takes in what others appended or cut off. */
  isCurrent(): boolean {
    if (!this.regular) return true;
    try {
      const stats = fs.statSync(this.path, this.#statOptions);
      const { ino, dev } = this.#identity;
      // Some versions of Node on Windows give the device only for a descriptor.
      if (stats?.ino !== ino || (stats.dev !== dev && process.platform !== 'win32')) return false;
      this.size = Number(stats.size);
      return true;
    } catch (error) {
      // A process that gave up its privileges may no longer look at a file that it can still write.
      return !hasCode(error, 'ENOTDIR');
    }
  }

  /** Whether this thread has the file open a second time, as under another name. */
  get isOpenTwice(): boolean {
    return (openCounts.get(this.#key) ?? 0) > 1;
  }

  get stats(): Stats {
    return fs.fstatSync(this.fd);
  }

  /** The bytes from `start` to `size`; none if the file may only be written. */
  readFrom(start: number): Buffer {
    const bytes = Buffer.alloc(Math.max(0, this.size - start));
    try {
      return bytes.subarray(0, fs.readSync(this.fd, bytes, 0, bytes.length, start));
    } catch {
      return bytes.subarray(0, 0);
    }
  }

  /** False for no bytes, and for a file that may only be written. */
  endsWith(bytes: Buffer): boolean {
    if (!this.regular || bytes.length === 0 || this.size < bytes.length) return false;
    return this.readFrom(this.size - bytes.length).equals(bytes);
  }

  truncate(size = 0): void {
    if (!this.regular || this.size === size) return;
    // By path, since Windows does not truncate through a descriptor that appends.
    fs.truncateSync(this.path, size);
    this.size = size;
  }

  /** Removes the last bytes. The time of the last change stays, since it tells which period the file belongs to. */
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
      // The descriptor is gone all the same.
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
  // Holding a pipe's reading end too would hide that its real reader is gone.
  if (existing && !existing.isFile()) return { fd: fs.openSync(file, 'a'), created: false };
  if (!existing) fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    return { fd: fs.openSync(file, existing ? 'a+' : 'ax+', mode), created: !existing };
  } catch (error) {
    if (!hasCode(error, 'EEXIST', 'EACCES')) throw error;
    return { fd: fs.openSync(file, hasCode(error, 'EEXIST') ? 'a+' : 'a', mode), created: false };
  }
}
