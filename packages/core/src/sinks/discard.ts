import { fs } from '../platform/file-system';

/** Freeing more than this takes the file system a noticeable time. */
const LARGE_BYTES = 1 << 20;
/** A loop that never yields must not run out of descriptors. */
const MAX_CLOSING = 64;

let closing = 0;

/** Removes a file's name at once, and leaves the freeing of a large file's blocks to the thread pool. */
export function discard(file: string): void {
  const stats = fs.lstatSync(file);
  const fd = stats.isFile() && stats.size > LARGE_BYTES && closing < MAX_CLOSING ? tryOpen(file) : undefined;
  try {
    fs.unlinkSync(file);
  } finally {
    if (fd !== undefined) {
      closing++;
      fs.close(fd, () => closing--);
    }
  }
}

function tryOpen(file: string): number | undefined {
  // Windows may keep the name taken for as long as the file is open.
  if (process.platform === 'win32') return undefined;
  try {
    return fs.openSync(file, 'r');
  } catch {
    return undefined;
  }
}
