// A spool holds log records, and whatever is found in it is sent to a server. No other user may therefore read it or
// add to it. Windows has neither owners nor modes that Node can see, so there a folder inherits its parent's rights.
import type { Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../../platform/file-system';

const WRITABLE_BY_ALL = 0o002;
const STICKY = 0o1000;

const isOurs = ({ uid }: Stats): boolean => uid === (process.geteuid?.() ?? uid);
const isOursOrRoots = (stats: Stats): boolean => stats.uid === 0 || isOurs(stats);
const isWritableByAll = ({ mode }: Stats): boolean => process.geteuid !== undefined && (mode & WRITABLE_BY_ALL) !== 0;

/** Creates an appender's folder and the spool directory above it, or throws if another user controls either one. */
export function makePrivateFolder(folder: string): void {
  const directory = path.dirname(folder);
  for (let part = directory; part !== path.dirname(part); part = path.dirname(part)) {
    const stats = fs.lstatSync(part, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink() && !isOursOrRoots(stats)) throw new Error(`the link ${part} belongs to another user`);
  }
  fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
  const shared = fs.statSync(directory);
  if (!isOursOrRoots(shared)) throw new Error(`${directory} belongs to another user`);
  if (isWritableByAll(shared) && !(shared.mode & STICKY))
    throw new Error(`every user can write to ${directory}; name a new folder inside it instead`);

  if (!fs.lstatSync(folder, { throwIfNoEntry: false })) fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(folder);
  if (!stats.isDirectory()) throw new Error(`${folder} is a link or a file, not a folder`);
  if (!isOurs(stats) || isWritableByAll(stats)) throw new Error(`another user can write to ${folder}`);
  // Kubernetes adds rights for a pod's fsGroup each time that it mounts a volume.
  if (stats.mode & 0o077) fs.chmodSync(folder, 0o700);
}

export const isPrivateFile = (stats: Stats): boolean => stats.isFile() && isOurs(stats) && !isWritableByAll(stats);

export function createPrivateFile(file: string): void {
  fs.closeSync(fs.openSync(file, 'wx', 0o600));
}

/**
 * Opens an existing file for the duration of `use`. It checks the open file and not the path, so the check holds even
 * if a folder on the way has been replaced.
 */
export function withPrivateFile<T>(file: string, use: (fd: number) => T): T {
  const fd = fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW);
  try {
    if (!isPrivateFile(fs.fstatSync(fd))) throw new Error(`another user can write to ${file}`);
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}
