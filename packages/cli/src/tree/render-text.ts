import type { Position } from '@decaflog/core/plugins';
import path from 'node:path';
import type { Terminal } from '../output/terminal';
import { printable } from '../output/text';
import type { AppenderOutline, Connection, LoggerOutline, Outline } from './outline';

interface Branch {
  readonly text: string;
  readonly below?: readonly Branch[];
}

function draw(branches: readonly Branch[], indent = ''): string[] {
  return branches.flatMap(({ text, below = [] }, index) => {
    const last = index === branches.length - 1;
    return [`${indent}${last ? '└─' : '├─'} ${text}`, ...draw(below, indent + (last ? '   ' : '│  '))];
  });
}

export function renderText({ filters, root, appenders }: Outline, { paint }: Terminal): string {
  const place = (position: Position | undefined): string =>
    position ? paint(printable(` (${path.basename(position.file)}:${position.line})`), 'dim') : '';
  const filter = (text: string): Branch => ({ text: paint(text, 'yellow') });

  const connection = ({ name, target, remarks }: Connection): Branch => {
    const missing = target || remarks.includes('built in') ? '' : paint(' (no such appender)', 'red');
    const text = `→ ${paint(name, 'green')}${remarks.length > 0 ? ` [${remarks.join('; ')}]` : ''}${missing}`;
    return target?.isInner ? appender(target, text) : { text };
  };
  const appender = (shown: AppenderOutline, title = paint(shown.name, 'green')): Branch => ({
    text: `${title}: ${shown.description}${place(shown.position)}`,
    below: [...shown.filters.map(filter), ...shown.connections.map(connection)],
  });
  const logger = (shown: LoggerOutline): Branch => {
    const traits = [shown.inheritsLevel && ' inherited', shown.async && ', async', !shown.additive && ', not additive'];
    const inherited = shown.inherited.length > 0 ? paint(` ⇒ ${shown.inherited.join(', ')}`, 'dim') : '';
    return {
      text: `${paint(shown.name, 'bold')} ${paint(shown.level, 'cyan')}${traits.filter(Boolean).join('')}${place(shown.position)}${inherited}`,
      below: [...shown.filters.map(filter), ...shown.connections.map(connection), ...shown.children.map(logger)],
    };
  };

  const sections: Branch[] = [
    { text: 'Context-wide filters', below: filters.map(filter) },
    logger(root),
    { text: 'Appenders', below: appenders.filter(({ isInner }) => !isInner).map((each) => appender(each)) },
  ];
  return sections
    .filter(({ below }, index) => index === 1 || below?.length)
    .map(({ text, below = [] }) => [text, ...draw(below)].join('\n'))
    .join('\n\n');
}
