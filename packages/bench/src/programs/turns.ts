import { createInterface } from 'node:readline';

/** Nanoseconds on the wall, or with `--cpu` on the processor, which other load on the machine disturbs less. */
export function clock(): number {
  if (!process.env.BENCH_CPU) return performance.now() * 1e6;
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = clock();
  await work();
  return clock() - start;
}

/** Takes a turn for each count on stdin, and prints what `turn` gives for it. Ends when stdin does. */
export async function takeTurns(turn: (count: number) => Promise<number>): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) console.log(await turn(Number(line)));
}
