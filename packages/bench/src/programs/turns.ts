import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';

/** Wall-clock time in nanoseconds. With `--cpu` it is CPU time, which is less affected by other load on the machine. */
export function clock(): number {
  if (!process.env.BENCH_CPU) return performance.now() * 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export async function timed(task: () => unknown): Promise<number> {
  const start = clock();
  await task();
  return clock() - start;
}

/** Calls `turn` with each count that arrives on stdin, and writes the result to `fd`. Resolves when stdin is closed. */
export async function takeTurns(turn: (count: number) => Promise<number>, fd = 1): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) writeSync(fd, `${await turn(Number(line))}\n`);
}
