import fs, { type Stats } from 'node:fs';
import os from 'node:os';

/** The first process after the sandbox's own. */
const SANDBOX_PID = 2;

/**
 * Gives this process what log4j/clock.c and the sandbox give Log4j: a fixed host name and process id, and a wall
 * clock that moves only when the returned function is called. Timers and monotonic clocks stay real.
 */
export function fakeMachine(hostName: string, start: number): (millis: number) => void {
  let now = start;
  os.hostname = () => hostName;
  const { pid: realPid, kill } = process;
  Object.defineProperty(process, 'pid', { value: SANDBOX_PID });
  // A signal that this process raises again must not go to whatever really has that id.
  process.kill = (pid, signal) => kill.call(process, pid === SANDBOX_PID ? realPid : pid, signal);
  Date.now = () => now;
  globalThis.Date = new Proxy(Date, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length ? args : [now], subclass),
  });

  // The kernel dates files by the real clock. An empty one counts as made just now.
  const redate = (stats: Stats | undefined): Stats | undefined => {
    if (typeof stats?.mtimeMs !== 'number') return stats;
    if (stats.isFile() && stats.size === 0) Object.assign(stats, { mtimeMs: now, mtime: new Date(now) });
    return Object.assign(stats, { birthtimeMs: stats.mtimeMs, birthtime: stats.mtime });
  };
  for (const name of ['statSync', 'lstatSync', 'fstatSync'] as const) {
    const real = fs[name] as (...args: unknown[]) => Stats | undefined;
    Object.assign(fs, { [name]: (...args: unknown[]) => redate(real(...args)) });
  }
  for (const name of ['stat', 'lstat'] as const) {
    const real = fs.promises[name] as (...args: unknown[]) => Promise<Stats>;
    Object.assign(fs.promises, { [name]: (...args: unknown[]) => real(...args).then(redate) });
  }
  return (millis) => void (now = millis);
}
