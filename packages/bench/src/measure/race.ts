/** One contender, ready to be measured. */
export interface Runner {
  readonly name: string;
  /** Does the work `count` times, checks the output, and gives the nanoseconds. */
  turn(count: number): Promise<number>;
  /** Set for work that is measured cold, once a turn. */
  readonly cold?: boolean;
  /** How many times longer than others it needs to warm up. */
  readonly warmsSlowly?: number;
  end?(): Promise<void>;
}

export interface Pace {
  /** Each has new processes: what V8 inlines differs from one to the next, and with that the speed, by up to a tenth. */
  readonly rounds: number;
  /** In each round. */
  readonly turns: number;
  /** About how long a turn takes. With 0, it is as short as can be. */
  readonly turnMillis: number;
}

/** Nanoseconds for the work, over the turns. */
export interface Figure {
  readonly median: number;
  readonly min: number;
  readonly max: number;
  /** In the order of the turns, so that one index is one moment for all contenders. */
  readonly times: readonly number[];
}

export type Figures = Record<string, Figure>;

const WARM_UP_TURNS = 8;
/** The loops with four call sites need a multiple of this. */
const STEP = 4;
/** Above this, V8 would box the loop's counter. */
const MAX_COUNT = 2 ** 29;

export async function race(makeRunners: () => readonly Runner[], pace: Pace): Promise<Figures> {
  const times = new Map<string, number[]>();
  for (let round = 0; round < pace.rounds; round++)
    for (const [name, more] of await runRound(makeRunners(), pace)) times.set(name, more.concat(times.get(name) ?? []));
  return Object.fromEntries([...times].map(([name, all]) => [name, summarize(all)]));
}

/** Warms the runners up, then lets them take turns, so that a slow spell of the machine falls on all alike. */
async function runRound(runners: readonly Runner[], { turns, turnMillis }: Pace): Promise<[string, number[]][]> {
  try {
    const lanes = [];
    for (const runner of runners)
      lanes.push({ runner, count: runner.cold ? 1 : await warmUp(runner, turnMillis * 1e6), times: [] as number[] });
    for (let turn = 0; turn < turns; turn++)
      for (const { runner, count, times } of turn % 2 ? lanes.toReversed() : lanes)
        times.push((await runner.turn(count)) / count);
    return lanes.map(({ runner, times }) => [runner.name, times]);
  } finally {
    await Promise.all(runners.map((runner) => runner.end?.()));
  }
}

/** Gives the count that fills a turn. */
async function warmUp(runner: Runner, turnNanos: number): Promise<number> {
  let count = STEP;
  for (let left = WARM_UP_TURNS * (runner.warmsSlowly ?? 1); turnNanos > 0 && left > 0;) {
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

export function summarize(times: readonly number[]): Figure {
  return { median: medianOf(times), min: Math.min(...times), max: Math.max(...times), times };
}
