import { timeOf } from '../targets';
import { CONTENDERS, round, type Result } from './results';

const PANEL = { width: 400, label: 95, bar: 245, row: 20, head: 34 };
const TOP = 26;

/** Draws a panel of bars for each result, two per row. Each panel has its own scale, which starts at zero. */
export function chart(results: readonly Result[]): string {
  const panelHeight = PANEL.head + CONTENDERS.length * PANEL.row;
  const [width, height] = [2 * PANEL.width, TOP + Math.ceil(results.length / 2) * panelHeight + 10];
  const title = 'Thousands of events a second to a file (more is better)';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-family="sans-serif" font-size="13" fill="#24292f">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="10" y="20" font-size="15">${title}</text>`,
    ...results.flatMap((result, index) => [
      `<g transform="translate(${(index % 2) * PANEL.width} ${TOP + (index >> 1) * panelHeight})">`,
      ...panel(result),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}

function panel({ name, timings }: Result): string[] {
  const bars = CONTENDERS.map((contender) => ({ contender, rate: 1e6 / (timeOf(timings, contender) ?? NaN) }))
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.rate - a.rate);
  return [
    `<text x="${PANEL.label}" y="${PANEL.head - 8}" font-weight="bold">${name}</text>`,
    ...bars.flatMap(({ contender, rate }, index) => {
      const y = PANEL.head + index * PANEL.row;
      const length = Math.max(1, Math.round((rate / bars[0]!.rate) * PANEL.bar));
      return [
        `<text x="${PANEL.label - 6}" y="${y + 12}" text-anchor="end">${contender}</text>`,
        `<rect x="${PANEL.label}" y="${y}" width="${length}" height="15" fill="${contender === 'decaflog' ? '#0969da' : '#afb8c1'}"/>`,
        `<text x="${PANEL.label + length + 5}" y="${y + 12}">${round(rate)}</text>`,
      ];
    }),
  ];
}
