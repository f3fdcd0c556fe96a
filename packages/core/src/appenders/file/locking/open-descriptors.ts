import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { addFinding, Survey, type Findings } from './survey';

/** About a millisecond's work. */
const CALLS_PER_PAUSE = 200;
/** The two lowest bits of a descriptor's flags, which are 0 if it can only be read. */
const ACCESS_MODE = 3;

interface Descriptor {
  readonly pid: string;
  readonly fd: string;
}

const survey = new Survey(listDescriptors);

/**
 * The id of a process that has the file open for writing, this one included. Only Linux tells, and only of the
 * processes of this container that are the same user's. `file` is a real path, and `ownFd` does not count.
 */
export function* findWritingProcess(
  file: string,
  stats: BigIntStats,
  ownFd?: number,
): Generator<void, string | undefined> {
  if (process.platform !== 'linux') return undefined;
  const isOwn = ({ pid, fd }: Descriptor): boolean => fd === String(ownFd) && pid === fs.readlinkSync('/proc/self');
  const found = yield* survey.find(path.basename(file), Number(stats.mtimeMs), (descriptor) => {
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

/** By the file's name. Only the links are read, since a look at the files themselves may hang on a network mount. */
function* listDescriptors(): Generator<void, Findings<Descriptor>> {
  const findings: Findings<Descriptor> = new Map();
  let calls = 0;
  for (const pid of numbersIn('/proc')) {
    if (++calls % CALLS_PER_PAUSE === 0) yield;
    for (const fd of numbersIn(`/proc/${pid}/fd`)) {
      if (++calls % CALLS_PER_PAUSE === 0) yield;
      try {
        const target = fs.readlinkSync(`/proc/${pid}/fd/${fd}`);
        if (target.startsWith('/')) addFinding(findings, path.basename(target), { pid, fd });
      } catch {
        // It was closed meanwhile.
      }
    }
  }
  return findings;
}

function numbersIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter((name) => /^\d+$/.test(name));
  } catch {
    // The process has ended, or is not ours to look at.
    return [];
  }
}
