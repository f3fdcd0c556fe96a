import { flatten } from '../inspect/element';
import type { Connection, Outline } from './outline';

/** Escapes special characters as entity codes, so that a name is not interpreted as Mermaid, Markdown or HTML. */
const label = (lines: readonly string[]): string =>
  `"${lines.map((line) => line.replace(/["#&<>`*|\\%$]/g, (character) => `#${character.charCodeAt(0)};`)).join('<br/>')}"`;

/** Renders a flowchart whose arrows show where events go. Dotted arrows show additivity. */
export function renderMermaid({ filters, root, appenders }: Outline): string {
  const loggers = flatten(root);
  const lines: string[] = [];
  let missing = 0;
  const addConnections = (from: string, connections: readonly Connection[]): void => {
    for (const { name, target, remarks } of connections) {
      const to = target ? `A${appenders.indexOf(target)}` : `M${missing++}>${label([name])}]`;
      lines.push(`${from} -->${remarks.length > 0 ? `|${label(remarks)}|` : ''} ${to}`);
    }
  };

  if (filters.length > 0) lines.push(`F{{${label(['Context-wide filters', ...filters])}}}`);
  loggers.forEach(({ name, level, inheritsLevel, filters, connections, children }, index) => {
    lines.push(`L${index}[${label([name, inheritsLevel ? `${level} (inherited)` : level, ...filters])}]`);
    addConnections(`L${index}`, connections);
    for (const child of children) if (child.additive) lines.push(`L${loggers.indexOf(child)} -.-> L${index}`);
  });
  appenders.forEach(({ name, description, filters, connections }, index) => {
    lines.push(`A${index}([${label([name, description, ...filters])}])`);
    addConnections(`A${index}`, connections);
  });
  return ['flowchart LR', ...lines.map((line) => `  ${line}`)].join('\n');
}
