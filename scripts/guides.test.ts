import { followPage } from '../test-support/follow-page';
import { codeBlocksBySection } from '../test-support/markdown';
import { ROOT } from '../test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

test("the README's first example prints what the README shows", async () => {
  const { commands } = await followPage(codeBlocksBySection('README.md').get('')!);
  expect(commands).toBe(1);
});

test('each step of the getting-started page prints what the page shows', async () => {
  const { commands } = await followPage([...codeBlocksBySection('docs/getting-started.md').values()].flat());
  expect(commands).toBe(7);
});

test.each(['configs', 'examples'])('%s/README.md lists every file and folder, and nothing else', (folder) => {
  const index = fs.readFileSync(path.join(ROOT, folder, 'README.md'), 'utf8');
  const listed = [...index.matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, target]) => target);
  const present = fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => !/^(\..*|README\.md|package\.json|node_modules|.*\.test\.ts)$/.test(name));
  expect(listed.sort()).toEqual(present.sort());
});
