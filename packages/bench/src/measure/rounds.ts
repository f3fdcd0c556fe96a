// Measures several contenders (logging libraries, or settings of one) against each other. A round starts a new process
// for each of them. Within a round they take short turns, so that changes in the machine's speed affect all equally.

/** One contender, ready to be measured. */
export interface Runner {
  readonly name: string;
  /** Runs the operation `count` times, checks the output, and returns the elapsed nanoseconds. */
  turn(count: number): Promise<number>;
  /** If true, there is no warm-up, and each turn runs the operation once. */
  readonly cold?: boolean;
  /** Multiplies the number of warm-up turns. */
  readonly warmUpFactor?: number;
  end?(): Promise<void>;
}

export interface Schedule {
  /** Each round starts new processes, because V8 inlines differently in each, which changes the speed by up to 10%. */
  readonly rounds: number;
  /** The number of turns in each round. */
  readonly turns: number;
  /** Roughly how long a turn takes. With 0, turns are as short as possible. */
  readonly turnMillis: number;
}

/** The nanoseconds per operation, over all turns. */
export interface Timing {
  readonly median: number;
  readonly min: number;
  readonly max: number;
  /** One entry per turn. The same index refers to the same turn for every contender. */
  readonly times: readonly number[];
}

export type Timings = Record<string, Timing>;

const WARM_UP_TURNS = 8;
/** Every count is a multiple of this, because the loops make one, four or five calls in each pass. */
const STEP = 20;
/** Above this, V8 would store the loop's counter as a heap number, which is slower. */
const MAX_COUNT = 500_000_000;

export async function measureRounds(makeRunners: () => readonly Runner[], schedule: Schedule): Promise<Timings> {
  const times = new Map<string, number[]>();
  for (let round = 0; round < schedule.rounds; round++)
    for (const [name, more] of await runRound(makeRunners(), schedule))
      times.set(name, more.concat(times.get(name) ?? []));
  return Object.fromEntries([...times].map(([name, all]) => [name, summarize(all)]));
}

/** Warms the runners up, then lets them take turns, reversing their order each time. */
async function runRound(runners: readonly Runner[], { turns, turnMillis }: Schedule): Promise<[string, number[]][]> {
  try {
    const entries = [];
    for (const runner of runners)
      entries.push({ runner, count: runner.cold ? 1 : await warmUp(runner, turnMillis * 1e6), times: [] as number[] });
    for (let turn = 0; turn < turns; turn++)
      for (const { runner, count, times } of turn % 2 ? entries.toReversed() : entries)
        times.push((await runner.turn(count)) / count);
    return entries.map(({ runner, times }) => [runner.name, times]);
  } finally {
    await Promise.all(runners.map((runner) => runner.end?.()));
  }
}

/** Warms a runner up, and returns the number of operations that takes about `turnNanos`. */
async function warmUp(runner: Runner, turnNanos: number): Promise<number> {
  let count = STEP;
  for (let left = WARM_UP_TURNS * (runner.warmUpFactor ?? 1); turnNanos > 0 && left > 0;) {
    const nanos = await runner.turn(count);
    if (count === MAX_COUNT || (nanos > turnNanos / 2 && count > STEP)) left--;
    count = Math.min(MAX_COUNT, Math.ceil((count * Math.min(8, turnNanos / nanos)) / STEP + 1) * STEP);
  }
  return count;
}

export function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function summarize(times: readonly number[]): Timing {
  return { median: medianOf(times), min: Math.min(...times), max: Math.max(...times), times };
}
