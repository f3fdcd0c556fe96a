import fs from 'node:fs';
import path from 'node:path';
import { expectLines } from './measure/count-lines';
import { measureRounds, summarize } from './measure/rounds';
import { Workspace } from './measure/workspace';
import { chart } from './report/chart';
import type { Result } from './report/results';
import { fillPage, PAGE } from './report/write-page';
import { rateAtLeast } from './targets';
import { SCENARIOS } from './scenarios/all';

const workspace = new Workspace();
const ONCE = { rounds: 1, turns: 1, turnMillis: 0 };
afterAll(() => workspace.remove());

test('every contender writes its lines in every scenario, and the page and chart are made', async () => {
  const results: Result[] = [];
  // The wide scenarios differ from the others only in size, so one for each program is enough.
  for (const scenario of SCENARIOS.filter(
    ({ wide, name }) => !wide || /^JSON, batched|request, direct|first line/.test(name),
  )) {
    const timings = await measureRounds(() => scenario.runners({ workspace, log4j: undefined, scale: 0.001 }), ONCE);
    results.push({ ...scenario, timings, targetResults: scenario.targets.map((target) => target(timings)) });
  }
  const page = fillPage(fs.readFileSync(PAGE, 'utf8'), results);
  for (const { section, name } of results) {
    const isByFormat = section === 'mix' || section === 'calls';
    expect(page).toContain(`| ${isByFormat ? name.replace(/^the service mix, |, \w+$/g, '') : name} |`);
  }
  expect(page).toMatch(/^\| geometric mean \| [\d.]+ × \| [\d.]+ × \|/m);
  const svg = chart(results.filter(({ section, wide }) => section === 'lines' && !wide));
  expect(svg.match(/>decaflog</g)).toHaveLength(4);
  expect(page).toMatch(/^\| JSON, batched \| rate, relative to pino \| [\d.]+ × \| [\d.]+ × \|$/m);
  expect(page).not.toMatch(/missed|[≤≥]/);
  expect(page + svg).not.toMatch(/NaN|undefined/);
}, 300_000);

test('a missing line fails the run', () => {
  const file = path.join(workspace.folder(), 'a.log');
  fs.writeFileSync(file, 'one\ntwo\nthr');
  expect(() => expectLines([file], 3)).toThrow('2 lines were written, not 3');
});

test('each round has its own runners, and a timing covers the turns of all rounds', async () => {
  let [made, ended] = [0, 0];
  const makeRunners = () => {
    const nanos = ++made * 10;
    return [{ name: 'a', cold: true, turn: async () => nanos, end: async () => void ended++ }];
  };
  expect(await measureRounds(makeRunners, { ...ONCE, rounds: 3, turns: 2 })).toMatchObject({
    a: { median: 20, min: 10, max: 30 },
  });
  expect(ended).toBe(3);
});

test("a target uses the median turn and the competitor's best setting", () => {
  const timings = {
    // The machine is at half its speed in the second turn, and speeds up again after decaflog's third turn.
    decaflog: summarize([100, 200, 200]),
    'pino (1024)': summarize([500, 1000, 300]),
    'pino (2048)': summarize([390, 780, 800]),
  };
  expect(rateAtLeast(4, 'pino')(timings)).toMatchObject({ measured: '3.90 ×', met: false });
  expect(rateAtLeast(3, 'pino')(timings).met).toBe(true);
  expect(rateAtLeast(1, 'Log4j')(timings).met).toBeUndefined();
});
