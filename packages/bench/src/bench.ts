// npm run bench -- [--write] [--only REGEX] [--rounds N] [--turns N] [--cpu] [--no-java]; see docs/performance.md.
import { parseArgs } from 'node:util';
import { buildLog4j } from './measure/log4j';
import { race } from './measure/race';
import { Stage } from './measure/stage';
import { duration, outcome, type Result } from './report/results';
import { writePage } from './report/write-page';
import { titleOf, WORKS } from './works';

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

function print(result: Result): void {
  console.log(`\n${titleOf(result)}`);
  for (const [name, { median, min, max }] of Object.entries(result.figures))
    console.log(`  ${name.padEnd(14)}${duration(median).padStart(10)}   ${duration(min)} to ${duration(max)}`);
  for (const verdict of result.verdicts) console.log(`  ${verdict.target}: ${outcome(verdict)}`);
}

async function main(stage: Stage): Promise<void> {
  for (const name of ['rounds', 'turns'] as const)
    if (!(Number(options[name]) >= 1)) throw new Error(`--${name} needs a number above 0`);
  if (options.write && (options.only || options.cpu)) throw new Error('--write needs a whole run by the wall clock');
  const works = WORKS.filter((work) => new RegExp(options.only ?? '').test(titleOf(work)));
  if (works.length === 0) throw new Error(`--only matches none of:\n${WORKS.map(titleOf).join('\n')}`);
  if (options.cpu) process.env.BENCH_CPU = '1';
  const wantsJava = !options.cpu && !options['no-java'] && works.some(({ section }) => section === 'lines');
  const log4j = wantsJava ? buildLog4j(stage.folder()) : undefined;
  if (wantsJava && !log4j) console.log('Log4j is left out: it needs a JDK and Maven.');

  const results: Result[] = [];
  for (const work of works) {
    const turns = Math.ceil(Number(options.turns) * (work.turns ?? 1));
    const pace = { rounds: Number(options.rounds), turns, turnMillis: TURN_MILLIS };
    const figures = await race(() => work.runners({ stage, log4j, scale: 1 }), pace);
    results.push({ ...work, figures, verdicts: work.targets.map((target) => target(figures)) });
    print(results.at(-1)!);
  }
  const judged = results.flatMap(({ verdicts }) => verdicts).filter(({ met }) => met !== undefined);
  console.log(`\n${judged.filter(({ met }) => met).length} of ${judged.length} targets are met.`);
  if (options.write) await writePage(results, log4j);
}

const stage = new Stage();
process.on('exit', () => stage.remove()).on('SIGINT', () => process.exit(130));
main(stage).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
