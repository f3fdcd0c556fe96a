import { runNode } from '../test-support/child';
import { ROOT } from '../test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const read = (page: string) => fs.readFileSync(path.join(ROOT, page), 'utf8');

test("the README's explain output is what the command prints", async () => {
  const [, command, output] = /\$ npx decaflog (explain .*\\\n.*)\n([^`]*)```/.exec(read('README.md'))!;
  const args = command!.match(/"[^"]*"|[^\s\\]+/g)!.map((word) => word.replaceAll('"', ''));
  const { stdout } = await runNode(path.join(ROOT, 'configs'), [path.join(ROOT, 'dist/cli.cjs'), ...args], {
    env: { FORCE_COLOR: '0' },
  });
  expect(stdout).toBe(output);
});
