import { fs } from '../platform/file-system';

/** Freeing a file that is larger than this takes the file system a noticeable time. */
const LARGE_BYTES = 1 << 20;
/** Descriptors are closed asynchronously, so without a limit a loop that never yields could run out of them. */
const MAX_CLOSING = 64;

let closing = 0;

/**
 * Deletes a file without blocking for long. The system frees a file's blocks when its last descriptor is closed, so a
 * large file is opened first, then unlinked, and then closed on the thread pool.
 */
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
  // On Windows, the name of a deleted file may stay in use for as long as the file is open.
  if (process.platform === 'win32') return undefined;
  try {
    return fs.openSync(file, 'r');
  } catch {
    return undefined;
  }
}
