import path from 'node:path';
import { fs } from '../platform/file-system';
import { workingFolder } from '../platform/working-folder';

/** One absolute name for a file, however it is spelled, and whether or not it exists yet. */
export function realPath(file: string): string {
  const absolute = path.resolve(workingFolder(), file);
  try {
    if (fs.existsSync(absolute)) return fs.realpathSync.native(absolute);
  } catch {
    // Such as /dev/stdout, which may lead to a pipe that has no name.
  }
  const folder = path.dirname(absolute);
  return folder === absolute ? absolute : path.join(realPath(folder), path.basename(absolute));
}
