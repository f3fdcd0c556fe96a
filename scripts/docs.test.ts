import { runNode } from '@decaflog/test-support/child';
import { ROOT } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const read = (page: string) => fs.readFileSync(path.join(ROOT, page), 'utf8');
const pages = [
  'README.md',
  'packages/conformance/README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
];

test("the README's explain output is what the command prints", async () => {
  const [, command, output] = /\$ npx decaflog (explain .*\\\n.*)\n([^`]*)```/.exec(read('README.md'))!;
  const args = command!.match(/"[^"]*"|[^\s\\]+/g)!.map((word) => word.replaceAll('"', ''));
  const { stdout } = await runNode(path.join(ROOT, 'configs'), [path.join(ROOT, 'dist/cli.cjs'), ...args], {
    env: { FORCE_COLOR: '0' },
  });
  expect(stdout).toBe(output);
});

test.each(pages.filter((page) => page.endsWith('.md')))('each link in %s leads to a file and heading', (page) => {
  const anchorsOf = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [
    ...read(page)
      .replace(/```[^]*?```|`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)]+)\)/g),
  ];
  const broken = [...new Set(links.map(([, link]) => link!))].filter((link) => {
    const [target, anchor] = link.split('#');
    const file = target ? path.join(path.dirname(page), target) : page;
    return !fs.existsSync(path.join(ROOT, file)) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
