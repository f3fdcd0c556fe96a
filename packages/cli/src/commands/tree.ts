import { collectStatus, inspect } from '../inspect/inspect';
import { stderr, stdout } from '../output/terminal';
import { traceMatrix } from '../tree/matrix';
import { outline } from '../tree/outline';
import { renderMatrix } from '../tree/render-matrix';
import { renderMermaid } from '../tree/render-mermaid';
import { renderText } from '../tree/render-text';
import { defineCommand, Exit, UsageError } from './command';
import { printProblems } from './print-problems';
import { readSources } from './read-sources';

export const tree = defineCommand({
  name: 'tree',
  summary: 'Shows the loggers with their levels, filters and appenders',
  operands: '[FILE]',
  details: `It writes no file, opens no connection and runs no script.
Exits with 0, with 1 if the file cannot be loaded, and with 2 for invalid arguments.`,
  options: {
    matrix: { help: 'Shows a table of the appenders that each logger reaches at each level' },
    format: { choices: ['text', 'mermaid'], help: 'text unless given' },
  },
  examples: ['', '--matrix', '-Dspring.profiles.active=prod log4j2-spring.xml', '--format mermaid > logging.mmd'],
  run([file], { matrix, format }) {
    if (matrix && format === 'mermaid') throw new UsageError('--matrix is a table, and has no mermaid format');
    const inspection = inspect(readSources(file), () => true);
    const { model, secrets, scriptArbiters } = inspection;
    const table = matrix && model && collectStatus(inspection.report, () => traceMatrix(model));
    printProblems(inspection);
    if (!model) return Exit.failed;
    for (const { line } of scriptArbiters)
      stderr.print(`The ScriptArbiter on line ${line} is not run, and is shown as true.`);
    if (table) stdout.print(renderMatrix(table, secrets, stdout));
    else if (format === 'mermaid') stdout.print(renderMermaid(outline(model, secrets)));
    else stdout.print(renderText(outline(model, secrets), stdout));
    return Exit.done;
  },
});
