import { timeOf } from '../targets';
import { titleOf } from '../works';
import { CONTENDERS, duration, outcome, round, type Result } from './results';

const table = (head: readonly string[], rows: readonly string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const within = (results: readonly Result[], name: Result['section']): Result[] =>
  results.filter(({ section }) => section === name);

function cell({ figures }: Result, contender: string, print = duration): string {
  const time = timeOf(figures, contender);
  return time === undefined ? '' : print(time);
}

function targetRows(results: readonly Result[]): string[][] {
  const narrow = results.filter(({ section, wide }) => section !== 'scaling' && !wide);
  return narrow.flatMap(({ name, verdicts }) => {
    const wide = results.find((other) => other.wide && other.name === name);
    return verdicts.map((own, i) => [name, own.target, outcome(own), wide ? outcome(wide.verdicts[i]!) : '']);
  });
}

function otherRow(result: Result): string[] {
  const rivals = Object.entries(result.figures).filter(([name]) => name !== 'decaflog');
  const beside = rivals.map(([name, { median }]) => `${name}: ${duration(median)}`);
  return [titleOf(result), cell(result, 'decaflog'), beside.join('; ')];
}

/** The tables of docs/performance.md, by the names of their places in it. */
export function tables(results: readonly Result[]): Record<string, string> {
  const lines = within(results, 'lines');
  const batched = lines.filter(({ figures }) => !figures.pino);
  const settings = Object.keys(batched[0]?.figures ?? {}).filter((name) => name.startsWith('pino'));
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
    targets: table(['Work', 'Target', 'One logger', 'Wide'], targetRows(results)),
    other: table(['Work', 'decaflog', 'Beside it'], within(results, 'other').map(otherRow)),
    scaling: table(
      ['Work', 'Time', 'For a tenth of it', 'Ratio'],
      within(results, 'scaling').map((r) => [r.name, cell(r, 'decaflog'), cell(r, 'a tenth'), outcome(r.verdicts[0]!)]),
    ),
  };
}
