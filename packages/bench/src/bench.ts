// npm run bench -- [--write] [--only REGEX] [--rounds N] [--turns N] [--cpu] [--no-java]; see docs/performance.md.
import { parseArgs } from 'node:util';
import { buildLog4j } from './measure/log4j';
import { measureRounds } from './measure/rounds';
import { Workspace } from './measure/workspace';
import { duration, meanRate, type Result } from './report/results';
import { writePage } from './report/write-page';
import { SCENARIOS } from './scenarios/all';
import { titleOf } from './scenarios/scenario';
import { FORMATS, MEAN_TARGET } from './scenarios/service-calls';
import type { TargetResult } from './targets';

const TURN_MILLIS = 40;

const { values: options } = parseArgs({
  options: {
    write: { type: 'boolean' },
    only: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    turns: { type: 'string', default: '11' },
    cpu: { type: 'boolean' },
    'no-java': { type: 'boolean' },
  },
});

const outcome = ({ measured, met }: TargetResult): string =>
  measured === undefined ? 'not run' : `${measured}${met === false ? ', missed' : ''}`;

function print(result: Result): void {
  console.log(`\n${titleOf(result)}`);
  for (const [name, { median, min, max }] of Object.entries(result.timings))
    console.log(`  ${name.padEnd(16)}${duration(median).padStart(10)}   ${duration(min)} to ${duration(max)}`);
  for (const targetResult of result.targetResults) console.log(`  ${targetResult.target}: ${outcome(targetResult)}`);
}

function meanResults(results: readonly Result[]): TargetResult[] {
  return FORMATS.flatMap((format) => {
    const value = meanRate(results, format);
    const target = `the geometric mean of the calls, ${format}: ≥ ${MEAN_TARGET} × the rate of pino`;
    return Number.isNaN(value) ? [] : [{ target, measured: `${value.toFixed(2)} ×`, met: value >= MEAN_TARGET }];
  });
}

async function main(workspace: Workspace): Promise<void> {
  for (const name of ['rounds', 'turns'] as const)
    if (!(Number(options[name]) >= 1)) throw new Error(`--${name} needs a number above 0`);
  if (options.write && (options.only || options.cpu))
    throw new Error('--write cannot be combined with --only or --cpu');
  const scenarios = SCENARIOS.filter((scenario) => new RegExp(options.only ?? '').test(titleOf(scenario)));
  if (scenarios.length === 0) throw new Error(`--only matches none of:\n${SCENARIOS.map(titleOf).join('\n')}`);
  if (options.cpu) process.env.BENCH_CPU = '1';
  const wantsJava = !options.cpu && !options['no-java'] && scenarios.some(({ section }) => section === 'lines');
  const log4j = wantsJava ? buildLog4j(workspace.folder()) : undefined;
  if (wantsJava && !log4j) console.log('Log4j is left out: it needs a JDK and Maven.');

  const results: Result[] = [];
  for (const scenario of scenarios) {
    const turns = Math.ceil(Number(options.turns) * (scenario.turns ?? 1));
    const schedule = { rounds: Number(options.rounds), turns, turnMillis: TURN_MILLIS };
    const timings = await measureRounds(() => scenario.runners({ workspace, log4j, scale: 1 }), schedule);
    results.push({ ...scenario, timings, targetResults: scenario.targets.map((target) => target(timings)) });
    print(results.at(-1)!);
  }
  const means = meanResults(results);
  for (const mean of means) console.log(`\n${mean.target}: ${outcome(mean)}`);
  const evaluated = [...results.flatMap(({ targetResults }) => targetResults), ...means].filter(
    ({ met }) => met !== undefined,
  );
  console.log(`\n${evaluated.filter(({ met }) => met).length} of ${evaluated.length} targets are met.`);
  if (options.write) await writePage(results, log4j);
}

const workspace = new Workspace();
process.on('exit', () => workspace.remove()).on('SIGINT', () => process.exit(130));
main(workspace).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
