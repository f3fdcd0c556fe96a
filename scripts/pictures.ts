// Makes the README's pictures from the output of the built package. generate-docs.ts writes and checks them.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { codeBlocksBySection, splitCommand } from '../test-support/markdown';
import { DIST, ROOT } from './layout';
import { terminalSvg } from './terminal-svg';

/** A fixed clock, and stack traces that end before Node's own frames, make every run print the same output. */
const REPEATABLE = [
  '--import=data:text/javascript,Date.now = () => Date.UTC(2026, 0, 5, 9, 30, 0, 125)',
  '--stack-trace-limit=2',
];

/** The environment is not inherited, so that a variable such as LOG_LEVEL cannot change a picture. */
function runNode(folder: string, args: string[]): string {
  const env = { FORCE_COLOR: '1', TZ: 'UTC' };
  return execFileSync(process.execPath, args, { cwd: path.join(ROOT, folder), env, encoding: 'utf8' });
}

function terminalOutput(): string {
  const output = runNode('examples/terminal-output', [...REPEATABLE, 'main.js']);
  return terminalSvg('Log lines in a terminal, printed by PrettyLayout', `$ node main.js\n${output}`);
}

function explain(): string {
  const blocks = [...codeBlocksBySection('README.md').values()].flat().map(({ code }) => code);
  const [commandLine, args] = /^\$ npx decaflog (explain .*\\\n.*)/m.exec(blocks.join(''))!;
  const output = runNode('configs', [path.join(DIST, 'cli.cjs'), ...splitCommand(args!)]);
  return terminalSvg('The output of decaflog explain', `${commandLine}\n${output}`);
}

/** The content of each picture, by its file name in docs/. */
export function pictures(): Record<string, string> {
  return { 'terminal-output.svg': terminalOutput(), 'explain.svg': explain() };
}
