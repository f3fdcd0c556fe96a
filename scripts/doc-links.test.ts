import { ROOT } from '../test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

/** Folders that are generated or installed. Walking the tree, instead of asking git, also works in a source archive. */
const UNTRACKED_FOLDERS = new Set(['.git', '.next', 'node_modules', 'dist', 'coverage', 'logs']);

/** The files and folders below `folder`, as paths from the repository's root with forward slashes. */
function listPaths(folder: string): string[] {
  return fs.readdirSync(path.join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const child = path.posix.join(folder, entry.name);
    if (UNTRACKED_FOLDERS.has(entry.name)) return [];
    return entry.isDirectory() ? [child, ...listPaths(child)] : [child];
  });
}

const withoutCodeBlocks = (markdown: string): string => markdown.replace(/^ *(`{3,})[^]*?^ *\1/gm, '');

/** The anchors that GitHub gives to the headings. It numbers repeated ones: `errors`, `errors-1` and so on. */
function anchorsIn(markdown: string): string[] {
  const counts = new Map<string, number>();
  return [...withoutCodeBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const anchor = heading!
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(anchor) ?? 0;
    counts.set(anchor, count + 1);
    return count === 0 ? anchor : `${anchor}-${count}`;
  });
}

/** The targets of inline links and images, link definitions and HTML tags, except those with a URL scheme. */
function relativeLinksIn(markdown: string): string[] {
  const prose = withoutCodeBlocks(markdown).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src)=")([^\s)"]+)/gm)]
    .map(([, target]) => target!)
    .filter((target) => !/^[a-z][a-z+]*:/i.test(target));
}

// Looking names up in a set catches a wrong letter case even on a case-insensitive file system.
const paths = new Set(['.', ...listPaths('.')]);
const read = (file: string): string => fs.readFileSync(path.join(ROOT, file), 'utf8');

function brokenLinks(page: string, markdown: string): string[] {
  return [...new Set(relativeLinksIn(markdown))].filter((link) => {
    const [target, anchor] = decodeURI(link).split('#');
    const file = target ? path.posix.join(path.posix.dirname(page), target).replace(/\/$/, '') : page;
    if (!paths.has(file)) return true;
    if (anchor === undefined) return false;
    return !file.endsWith('.md') || !anchorsIn(file === page ? markdown : read(file)).includes(anchor);
  });
}

test.each([...paths].filter((file) => file.endsWith('.md')))('every relative link in %s resolves', (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test('finds missing files and anchors, and ignores code and URLs', () => {
  const markdown = [
    '## Errors',
    '## Errors',
    '[a](#errors-1) [b](../configs/) [c](https://example.com/x) `[d](in-code.md)`',
    '```sh\n# comment [e](in-block.md)\n```',
    '[f](#comment) [g](API.md) [h](cli.md#no-such-heading) ![i](none.png) <img src="none.svg">',
    '[j]: none.md',
  ].join('\n');
  expect(brokenLinks('docs/api.md', markdown)).toEqual([
    '#comment',
    'API.md',
    'cli.md#no-such-heading',
    'none.png',
    'none.svg',
    'none.md',
  ]);
});
