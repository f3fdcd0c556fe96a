import os from 'node:os';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';

/**
 * Liveness is `unknown` for a writer on another host, in another container, or without /proc. Its lease then decides.
 */
type Liveness = 'alive' | 'dead' | 'unknown';

interface Identity {
  /** Has the same value for all threads that can see each other's process ids. */
  readonly machine: string;
  readonly pid: number;
  /** The kernel's id for the thread, and the clock tick at which it started. Both are 0 if there is no /proc. */
  readonly task: string;
  readonly started: string;
}

/**
 * The last field of a writer id, which says that the writer's roll lock can safely be taken over. Ids from the first
 * release do not have it.
 */
const SURVIVES_TAKEOVER = 't';

let self: Identity | undefined;

/**
 * Returns a unique writer id that can be part of a file name. Other writers can tell from it whether this thread is
 * alive.
 */
export function newWriterId(): string {
  const { machine, pid, task, started } = (self ??= identify());
  return [machine, pid, task, started, Math.floor(Math.random() * 2 ** 40).toString(36), SURVIVES_TAKEOVER].join('-');
}

export const isLocal = (writerId: string): boolean => writerId.startsWith(`${(self ??= identify()).machine}-`);

export const isInThisProcess = (writerId: string): boolean =>
  isLocal(writerId) && writerId.split('-')[1] === String(process.pid);

export const survivesTakeover = (writerId: string): boolean => writerId.split('-')[5] === SURVIVES_TAKEOVER;

/** Describes a writer for a status message. */
export function describeWriter(writerId: string): string {
  if (isInThisProcess(writerId)) return 'a thread of this process';
  return `process ${writerId.split('-')[1]}${isLocal(writerId) ? '' : ' of another container or host'}`;
}

export function livenessOf(writerId: string): Liveness {
  const [, pid, task, started] = writerId.split('-');
  if (!isLocal(writerId) || !(Number(pid) > 0)) return 'unknown';
  if (task !== '0') {
    try {
      const now = readTask(`/proc/${pid}/task/${task}`);
      return now.started === started && now.state !== 'Z' && now.state !== 'X' ? 'alive' : 'dead';
    } catch (error) {
      // The process is there, but its worker thread has ended.
      if (hasCode(error, 'ENOENT') && fs.existsSync(`/proc/${pid}/stat`)) return 'dead';
    }
  }
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (hasCode(error, 'ESRCH')) return 'dead';
  }
  return 'unknown';
}

/** Returns a short hash (FNV-1a) of a string. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

function identify(): Identity {
  const { pid } = process;
  try {
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').replaceAll('-', '').slice(0, 12);
    const machine = boot + fs.readlinkSync('/proc/self/ns/pid').replace(/\D/g, '');
    // A /proc that was mounted for another namespace numbers the processes differently.
    if (fs.readlinkSync('/proc/self') !== String(pid)) return { machine, pid, task: '0', started: '0' };
    return { machine, pid, ...readTask('/proc/thread-self') };
  } catch {
    return { machine: digest(os.hostname() + programDevice()), pid, task: '0', started: '0' };
  }
}

/**
 * A process that runs under `--permission` cannot read /proc, and containers in one pod have the same host name. Each
 * container has its program on its own file system, however, so the device number tells them apart.
 */
function programDevice(): string {
  try {
    return process.platform === 'linux' ? ` ${fs.statSync(process.argv[1] ?? '').dev}` : '';
  } catch {
    return '';
  }
}

function readTask(folder: string): { task: string; state: string; started: string } {
  const line = fs.readFileSync(`${folder}/stat`, 'utf8');
  // The second field is the command name, which may contain any character. These are the fields from the third on.
  const fields = line.slice(line.lastIndexOf(')') + 2).split(' ');
  return { task: line.slice(0, line.indexOf(' ')), state: fields[0]!, started: fields[19]! };
}
