import { inspect } from '../inspect/inspect';
import { stderr, stdout } from '../output/terminal';
import { outline } from '../tree/outline';
import { renderMermaid } from '../tree/render-mermaid';
import { renderText } from '../tree/render-text';
import { defineCommand, Exit } from './command';
import { printProblems } from './print-problems';
import { readSources } from './read-sources';

export const tree = defineCommand({
  name: 'tree',
  summary: 'Shows the loggers with their levels, filters and appenders',
  operands: '[FILE]',
  details: `It writes no file, opens no connection and runs no script.
Exits with 0, with 1 if the file cannot be loaded, and with 2 for invalid arguments.`,
  options: { format: { choices: ['text', 'mermaid'], help: 'text unless given' } },
  examples: ['', '-Dspring.profiles.active=prod log4j2-spring.xml', '--format mermaid > logging.mmd'],
  run([file], { format }) {
    const inspection = inspect(readSources(file), () => true);
    const { model, secrets, scriptArbiters } = inspection;
    printProblems(inspection);
    if (!model) return Exit.failed;
    for (const { line } of scriptArbiters)
      stderr.print(`The ScriptArbiter on line ${line} is not run, and is shown as true.`);
    const shown = outline(model, secrets);
    stdout.print(format === 'mermaid' ? renderMermaid(shown) : renderText(shown, stdout));
    return Exit.done;
  },
});
