import { timeOf } from '../targets';
import { titleOf } from '../scenarios';
import { CONTENDERS, duration, round, type Result } from './results';

const table = (head: readonly string[], rows: readonly string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const inSection = (results: readonly Result[], name: Result['section']): Result[] =>
  results.filter(({ section }) => section === name);

function cell({ timings }: Result, contender: string, print = duration): string {
  const time = timeOf(timings, contender);
  return time === undefined ? '' : print(time);
}

function ratioRows(results: readonly Result[]): string[][] {
  const oneLogger = results.filter(({ section, wide }) => section !== 'scaling' && !wide);
  return oneLogger.flatMap(({ name, targetResults }) => {
    const wide = results.find((other) => other.wide && other.name === name);
    return targetResults.flatMap(({ comparison, measured }, index) =>
      comparison && measured ? [[name, comparison, measured, wide?.targetResults[index]?.measured ?? '']] : [],
    );
  });
}

function scalingRow(result: Result): string[] {
  return [result.name, cell(result, 'decaflog'), cell(result, 'a tenth'), result.targetResults[0]?.measured ?? ''];
}

function otherRow(result: Result): string[] {
  const competitors = Object.entries(result.timings).filter(([name]) => name !== 'decaflog');
  const comparisons = competitors.map(([name, { median }]) => `${name}: ${duration(median)}`);
  return [titleOf(result), cell(result, 'decaflog'), comparisons.join('; ')];
}

/** The tables of docs/performance.md, by the name in each one's `<!-- bench: NAME -->` marker. */
export function tables(results: readonly Result[]): Record<string, string> {
  const lines = inSection(results, 'lines');
  const batched = lines.filter(({ timings }) => !timings.pino);
  const settings = Object.keys(batched[0]?.timings ?? {}).filter((name) => name.startsWith('pino'));
  const times = (rows: Result[], columns: string[]): string =>
    table(
      ['ns per event', ...columns],
      rows.map((result) => [titleOf(result), ...columns.map((name) => cell(result, name, round))]),
    );
  return {
    lines: times(lines, CONTENDERS),
    layouts: times(
      lines.filter(({ wide }) => wide),
      ['decaflog', 'three layouts', 'Log4j'],
    ),
    pino: times(batched, settings),
    ratios: table(['Scenario', 'Measure of decaflog', 'One logger', 'Wide'], ratioRows(results)),
    other: table(['Scenario', 'decaflog', 'Compared with'], inSection(results, 'other').map(otherRow)),
    scaling: table(
      ['Scenario', 'Time', 'Time at a tenth of the size', 'Ratio'],
      inSection(results, 'scaling').map(scalingRow),
    ),
  };
}
