// Records cases from Apache Log4j: npm run record -- [--check] [CASE…]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { compared, expectedFile, readExpected, type Outcome } from '../outcome';
import { caseName, CASES, findCases, loadScenario } from '../scenario';
import { stage } from '../stage';
import { buildReference, withVendor, type Reference } from './build-reference';
import { log4jSide } from './log4j-side';

const agree = (a: Outcome, b: Outcome): boolean => isDeepStrictEqual(compared(a), compared(b));

async function record(folder: string, reference: Reference, checkOnly: boolean): Promise<'same' | 'recorded'> {
  const scenario = loadScenario(folder);
  const side = log4jSide(scenario, withVendor(reference, scenario.vendor));
  const run = (): Promise<Outcome> => stage(scenario, side);
  const outcome = await run();
  if (fs.existsSync(expectedFile(folder)) && agree(outcome, readExpected(folder))) return 'same';
  if (checkOnly) throw new Error('expected.json is not what Log4j writes');
  if (!agree(outcome, await run())) throw new Error('Log4j differs from itself between two runs');
  fs.writeFileSync(expectedFile(folder), `${JSON.stringify(outcome, null, 1)}\n`);
  return 'recorded';
}

function locate(name: string): string {
  const folder = [path.join(CASES, name), path.resolve(name)].find((candidate) => fs.existsSync(candidate));
  if (!folder || findCases(folder).length === 0) throw new Error(`There is no case at ${name}`);
  return folder;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { check: { type: 'boolean' } } });
  const queue = (positionals.length ? positionals : ['']).map(locate).flatMap(findCases);
  const reference = buildReference();
  const counts = { same: 0, recorded: 0, failed: 0 };

  async function work(): Promise<void> {
    for (let folder; (folder = queue.shift());) {
      try {
        const result = await record(folder, reference, values.check ?? false);
        counts[result]++;
        console.log(`${result.padEnd(8)} ${caseName(folder)}`);
      } catch (error) {
        counts.failed++;
        console.log(`failed   ${caseName(folder)}: ${(error as Error).message}`);
      }
    }
  }

  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  console.log(`${counts.same} the same, ${counts.recorded} recorded, ${counts.failed} failed`);
  if (counts.failed > 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
