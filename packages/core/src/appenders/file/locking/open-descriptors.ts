import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { addResult, CachedSearch, type SearchResults } from './cached-search';

/** This many system calls take about a millisecond. */
const CALLS_PER_PAUSE = 200;
/** The two lowest bits of a descriptor's flags, which are 0 if it can only be read. */
const ACCESS_MODE = 3;

interface Descriptor {
  readonly pid: string;
  readonly fd: string;
}

const search = new CachedSearch(listDescriptors);

/**
 * Returns the id of a process that has the file open for writing, which may be this process. This works only on Linux,
 * and only for processes of the same user in the same container. `file` must be a real path. The descriptor `ownFd` is
 * ignored.
 */
export function* findWritingProcess(
  file: string,
  stats: BigIntStats,
  ownFd?: number,
): Generator<void, string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const isOwn = ({ pid, fd }: Descriptor): boolean => fd === String(ownFd) && pid === fs.readlinkSync('/proc/self');
  const found = yield* search.find(path.basename(file), Number(stats.mtimeMs), (descriptor) => {
    try {
      return !isOwn(descriptor) && writesTo(descriptor, stats);
    } catch {
      return false;
    }
  });
  return found?.pid;
}

function writesTo({ pid, fd }: Descriptor, { dev, ino }: BigIntStats): boolean {
  const open = fs.statSync(`/proc/${pid}/fd/${fd}`, { bigint: true });
  if (open.dev !== dev || open.ino !== ino) return false;
  // A log shipper or `tail -f` must not keep a file from being deleted.
  const flags = /^flags:\s*([0-7]+)$/m.exec(fs.readFileSync(`/proc/${pid}/fdinfo/${fd}`, 'latin1'));
  return flags === null || (parseInt(flags[1]!, 8) & ACCESS_MODE) !== 0;
}

/**
 * Lists all open descriptors by the base name of their file. Only the links are read, because calling `stat` on the
 * files themselves could hang on a network mount.
 */
function* listDescriptors(): Generator<void, SearchResults<Descriptor>> {
  const results: SearchResults<Descriptor> = new Map();
  let calls = 0;
  for (const pid of numbersIn('/proc')) {
    if (++calls % CALLS_PER_PAUSE === 0) yield;
    for (const fd of numbersIn(`/proc/${pid}/fd`)) {
      if (++calls % CALLS_PER_PAUSE === 0) yield;
      try {
        const target = fs.readlinkSync(`/proc/${pid}/fd/${fd}`);
        if (target.startsWith('/')) addResult(results, path.basename(target), { pid, fd });
      } catch {
        // The descriptor was closed in the meantime.
      }
    }
  }
  return results;
}

function numbersIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter((name) => /^\d+$/.test(name));
  } catch {
    // The process has exited, or we lack permission to inspect it.
    return [];
  }
}
