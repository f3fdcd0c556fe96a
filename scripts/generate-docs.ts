// Writes docs/reference.md and the README's pictures, and fills in the attribute tables of the other pages.
// With --check, it only reports the files that are out of date.
import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import type * as Tooling from '../packages/decaflog/src/tooling';
import { DIST, ROOT } from './layout';
import { pictures } from './pictures';
import { attributeTable, reference } from './reference';

const { registry } = require(path.join(DIST, 'tooling.cjs')) as typeof Tooling;
const DOCS = path.join(ROOT, 'docs');

function fillTables(page: string): string {
  return page.replace(
    /(<!-- attributes: (\S+) -->)[^]*?(<!-- end -->)/g,
    (_, start: string, name: string, end: string) => {
      const plugin = registry.element(name);
      if (!plugin) throw new Error(`The docs ask for the attributes of ${name}, which is not an element`);
      return [start, attributeTable(plugin), end].join('\n\n');
    },
  );
}

function update(name: string, content: string): void {
  const file = path.join(DOCS, name);
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === content) return;
  if (!process.argv.includes('--check')) fs.writeFileSync(file, content);
  else {
    console.error(`docs/${name} is out of date; run npm run docs`);
    process.exitCode = 1;
  }
}

async function main(): Promise<void> {
  for (const name of new Set(['reference.md', ...fs.readdirSync(DOCS).filter((name) => name.endsWith('.md'))])) {
    const file = path.join(DOCS, name);
    const old = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    const text = name === 'reference.md' ? reference(registry.all()) : fillTables(old);
    update(name, await format(text, { ...(await resolveConfig(file)), filepath: file }));
  }
  for (const [name, picture] of Object.entries(pictures())) update(name, picture);
}

void main();
