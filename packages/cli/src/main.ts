import { causeOf, didYouMean, hideCredentials } from '@decaflog/decaflog/tooling';
import { version } from '../../../package.json';
import { check } from './commands/check';
import { Exit, UsageError, type Command } from './commands/command';
import { explain } from './commands/explain';
import { init } from './commands/init';
import { tree } from './commands/tree';
import { stderr, stdout } from './output/terminal';

const COMMANDS: readonly Command[] = [check, explain, tree, init];

const HELP = `Usage: decaflog COMMAND [options]

${COMMANDS.map(({ name, summary }) => `  ${name.padEnd(9)}${summary}`).join('\n')}

  -h, --help     This text; after a command, its options
  -v, --version  The version of decaflog

Examples:
  decaflog init
  decaflog check --strict
  decaflog explain log4j2.xml --logger com.acme.orders --level DEBUG
  decaflog tree --format mermaid`;

/** Runs the command line and returns the exit code. */
export async function main([name = '', ...args]: readonly string[]): Promise<number> {
  const command = COMMANDS.find((each) => each.name === name);
  try {
    if (command) return await command.run(args);
    if (name === 'help' && args[0]) return await main([args[0], '--help']);
    if (['help', '--help', '-h'].includes(name)) stdout.print(HELP);
    else if (['--version', '-v'].includes(name)) stdout.print(version);
    else if (name === '') stderr.print(HELP);
    else
      throw new UsageError(
        `"${name}" is not a command${didYouMean(
          name,
          COMMANDS.map((each) => each.name),
        )}`,
      );
    return name === '' ? Exit.usageError : Exit.done;
  } catch (thrown) {
    stderr.print(`decaflog: ${hideCredentials(causeOf(thrown))}`);
    if (!(thrown instanceof UsageError)) return Exit.failed;
    stderr.print(`See decaflog ${command ? `${name} ` : ''}--help.`);
    return Exit.usageError;
  }
}
