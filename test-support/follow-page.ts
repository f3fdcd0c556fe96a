import fs from 'node:fs';
import path from 'node:path';
import { runNode } from './child';
import { splitCommand, type CodeBlock } from './markdown';
import { ROOT, scratch } from './scratch';

/** The file that a reader saves a code block as, by the block's language. */
const FILE_NAMES: Record<string, string> = { xml: 'log4j2.xml', js: 'app.mjs', ts: 'app.mjs' };

/** Hides what differs from one run to the next: dates, times, and the stack frames of Node itself. */
function normalize(output: string): string {
  return output
    .replaceAll('\r\n', '\n')
    .replace(/\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d([.,]\d{3})?/g, (time) => time.replace(/\d/g, '0'))
    .replace(/^.*\bat .*\bnode:.*\n/gm, '');
}

/** Runs `node …`, `npx decaflog …` or `cat FILE`, with optional leading `NAME=value` words, and returns its output. */
async function runCommand(folder: string, command: string): Promise<string> {
  const words = splitCommand(command);
  const env: NodeJS.ProcessEnv = { FORCE_COLOR: '0', LOG_LEVEL: undefined, LOG_DIR: undefined };
  while (words[0]!.includes('=')) {
    const [name, value] = words.shift()!.split('=');
    env[name!] = value;
  }
  const [program, ...args] = words;
  if (program === 'cat') return fs.readFileSync(path.join(folder, args[0]!), 'utf8');
  if (program === 'npx' && args[0] === 'decaflog') args[0] = path.join(ROOT, 'dist/cli.cjs');
  else if (program !== 'node') throw new Error(`Cannot run this command from the docs: ${command}`);
  const { stdout, stderr } = await runNode(folder, args, { env });
  return stderr + stdout;
}

/**
 * Does what a reader of the code blocks would do, in a new project. It saves each XML and JavaScript block, runs each
 * line that starts with `$`, and expects the output that is shown below that line.
 */
export async function followPage(blocks: readonly CodeBlock[]): Promise<{ folder: string; commands: number }> {
  const folder = scratch();
  let commands = 0;
  for (const { language, code } of blocks) {
    const file = FILE_NAMES[language];
    if (file) fs.writeFileSync(path.join(folder, file), code);
    if (language !== 'text') continue;
    for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(normalize(`${command}\n${await runCommand(folder, command!)}`)).toBe(normalize(`${command}\n${shown}`));
      commands++;
    }
  }
  return { folder, commands };
}
