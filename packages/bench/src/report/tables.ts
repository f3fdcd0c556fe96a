import { timeOf } from '../targets';
import { titleOf } from '../scenarios/scenario';
import { CALL_NAMES, FORMATS, MIX_OUTPUTS } from '../scenarios/service-calls';
import { CONTENDERS, duration, meanRate, round, type Result } from './results';

const table = (head: readonly string[], rows: readonly string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const inSection = (results: readonly Result[], name: Result['section']): Result[] =>
  results.filter(({ section }) => section === name);

function cell({ timings }: Result, contender: string, print = duration): string {
  const time = timeOf(timings, contender);
  return time === undefined ? '' : print(time);
}

function ratioRows(results: readonly Result[]): string[][] {
  const oneLogger = results.filter(({ section, wide }) => (section === 'lines' || section === 'other') && !wide);
  return oneLogger.flatMap(({ name, targetResults }) => {
    const wide = results.find((other) => other.wide && other.name === name);
    return targetResults.flatMap(({ comparison, measured }, index) =>
      comparison && measured ? [[name, comparison, measured, wide?.targetResults[index]?.measured ?? '']] : [],
    );
  });
}

/** A row with the rates relative to pino and then the times, for the scenarios `name, text` and `name, JSON`. */
function formatsRow(results: readonly Result[], label: string, name = label): string[] {
  const pair = FORMATS.map((format) => results.find((result) => result.name === `${name}, ${format}`)!);
  const rates = pair.map(({ targetResults }) => targetResults[0]!.measured!);
  return [
    label,
    ...rates,
    ...pair.map((result) => `${cell(result, 'decaflog', round)} / ${cell(result, 'pino', round)}`),
  ];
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
  const byFormat = [...FORMATS, ...FORMATS.map((format) => `ns, ${format} / pino`)];
  const means = ['geometric mean', ...FORMATS.map((format) => `${meanRate(results, format).toFixed(2)} ×`), '', ''];
  return {
    mix: table(
      ['Output', ...byFormat],
      MIX_OUTPUTS.map((output) => formatsRow(results, output, `the service mix, ${output}`)),
    ),
    calls: table(['Call', ...byFormat], [...CALL_NAMES.map((name) => formatsRow(results, name)), means]),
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
