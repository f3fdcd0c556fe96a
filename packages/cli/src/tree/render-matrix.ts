import type { Secrets } from '../inspect/secrets';
import type { Style, Terminal } from '../output/terminal';
import { printable } from '../output/text';
import type { Matrix } from './matrix';

const LEGEND = '✓ reached   ? a filter decides for each event   · not reached';

type Cell = readonly [text: string, style: Style];

/** Each appender has a line of its own, so the width does not depend on how many appenders a logger reaches. */
export function renderMatrix({ levels, rows }: Matrix, secrets: Secrets, { paint }: Terminal): string {
  const safe = (text: string): string => printable(secrets.hide(text));
  const heading = ['Logger', 'Appender', ...levels.map(({ name }) => safe(name))].map((text): Cell => [text, 'bold']);
  const body = rows.map(({ logger, appender, cells }, index): Cell[] => [
    [logger === '' ? 'Root' : safe(logger), logger === rows[index - 1]?.logger ? 'dim' : 'bold'],
    appender === undefined ? ['(none)', 'dim'] : [safe(appender), 'green'],
    ...cells.map(({ atLeast, atMost }): Cell => {
      if (atMost === 0) return ['·', 'dim'];
      return ['✓'.repeat(atLeast).padEnd(atMost, '?'), atLeast === atMost ? 'green' : 'yellow'];
    }),
  ]);
  const table = [heading, ...body];
  const widths = heading.map((_, column) => table.reduce((width, row) => Math.max(width, row[column]![0].length), 0));
  const lines = table.map((row) =>
    row.map(([text, style], column) => paint(text, style) + ' '.repeat(widths[column]! - text.length)).join('  '),
  );
  const hasRepeats = rows.some(({ cells }) => cells.some(({ atMost }) => atMost > 1));
  return [...lines.map((line) => line.trimEnd()), '', LEGEND + (hasRepeats ? '   ✓✓ reached twice' : '')].join('\n');
}
