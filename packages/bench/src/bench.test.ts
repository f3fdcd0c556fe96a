import fs from 'node:fs';
import path from 'node:path';
import { expectLines } from './measure/count-lines';
import { race, summarize } from './measure/race';
import { Stage } from './measure/stage';
import { chart } from './report/chart';
import type { Result } from './report/results';
import { fillPage, PAGE } from './report/write-page';
import { rateAtLeast } from './targets';
import { WORKS } from './works';

const stage = new Stage();
const ONCE = { rounds: 1, turns: 1, turnMillis: 0 };
afterAll(() => stage.remove());

test('every contender writes its lines in every work, and the page and chart are made', async () => {
  const results: Result[] = [];
  // The wide works differ only in their numbers, so one for each program stands for the rest.
  for (const work of WORKS.filter(
    ({ wide, name }) => !wide || /^JSON, batched|request, direct|first line/.test(name),
  )) {
    const figures = await race(() => work.runners({ stage, log4j: undefined, scale: 0.001 }), ONCE);
    results.push({ ...work, figures, verdicts: work.targets.map((target) => target(figures)) });
  }
  const page = fillPage(fs.readFileSync(PAGE, 'utf8'), results);
  for (const { name } of results) expect(page).toContain(`| ${name} |`);
  const svg = chart(results.filter(({ section, wide }) => section === 'lines' && !wide));
  expect(svg.match(/>decaflog</g)).toHaveLength(4);
  expect(page + svg).not.toMatch(/NaN|undefined/);
}, 300_000);

test('a missing line fails the run', () => {
  const file = path.join(stage.folder(), 'a.log');
  fs.writeFileSync(file, 'one\ntwo\nthr');
  expect(() => expectLines([file], 3)).toThrow('2 lines were written, not 3');
});

test('each round has runners of its own, and a figure covers the turns of all', async () => {
  let [made, ended] = [0, 0];
  const makeRunners = () => {
    const nanos = ++made * 10;
    return [{ name: 'a', cold: true, turn: async () => nanos, end: async () => void ended++ }];
  };
  expect(await race(makeRunners, { ...ONCE, rounds: 3, turns: 2 })).toMatchObject({
    a: { median: 20, min: 10, max: 30 },
  });
  expect(ended).toBe(3);
});

test("a target goes by the median turn and by the rival's best setting", () => {
  const figures = {
    // The machine is at half its speed in the second turn, and speeds up after decaflog's third.
    decaflog: summarize([100, 200, 200]),
    'pino (1024)': summarize([500, 1000, 300]),
    'pino (2048)': summarize([390, 780, 800]),
  };
  expect(rateAtLeast(4, 'pino')(figures)).toMatchObject({ measured: '3.90 ×', met: false });
  expect(rateAtLeast(3, 'pino')(figures).met).toBe(true);
  expect(rateAtLeast(1, 'Log4j')(figures).met).toBeUndefined();
});
