import path from 'node:path';
import { fs } from '../platform/file-system';
import { workingFolder } from '../platform/working-folder';

/** Returns the canonical absolute path of a file, with links resolved. The file does not have to exist yet. */
export function realPath(file: string): string {
  const absolute = path.resolve(workingFolder(), file);
  try {
    if (fs.existsSync(absolute)) return fs.realpathSync.native(absolute);
  } catch {
    // This happens with /dev/stdout, for example, which may lead to a pipe that has no name.
  }
  const folder = path.dirname(absolute);
  return folder === absolute ? absolute : path.join(realPath(folder), path.basename(absolute));
}
