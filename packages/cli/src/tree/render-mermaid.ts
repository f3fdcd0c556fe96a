import { flatten } from '../inspect/element';
import type { Link, Outline } from './outline';

/** Entity codes keep a name from being read as Mermaid, Markdown or HTML. */
const label = (lines: readonly string[]): string =>
  `"${lines.map((line) => line.replace(/["#&<>`*|\\%$]/g, (character) => `#${character.charCodeAt(0)};`)).join('<br/>')}"`;

/** A flowchart in which arrows show where events go. The dotted ones are additivity. */
export function renderMermaid({ filters, root, appenders }: Outline): string {
  const loggers = flatten(root);
  const lines: string[] = [];
  let missing = 0;
  const addLinks = (from: string, links: readonly Link[]): void => {
    for (const { name, target, remarks } of links) {
      const to = target ? `A${appenders.indexOf(target)}` : `M${missing++}>${label([name])}]`;
      lines.push(`${from} -->${remarks.length > 0 ? `|${label(remarks)}|` : ''} ${to}`);
    }
  };

  if (filters.length > 0) lines.push(`F{{${label(['Context-wide filters', ...filters])}}}`);
  loggers.forEach(({ name, level, inheritsLevel, filters, links, children }, index) => {
    lines.push(`L${index}[${label([name, inheritsLevel ? `${level} (inherited)` : level, ...filters])}]`);
    addLinks(`L${index}`, links);
    for (const child of children) if (child.additive) lines.push(`L${loggers.indexOf(child)} -.-> L${index}`);
  });
  appenders.forEach(({ name, description, filters, links }, index) => {
    lines.push(`A${index}([${label([name, description, ...filters])}])`);
    addLinks(`A${index}`, links);
  });
  return ['flowchart LR', ...lines.map((line) => `  ${line}`)].join('\n');
}
