import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './layout';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest => require(path.join(folder, 'package.json')) as Manifest;

/** Not `require.resolve`, since the `exports` of a package may hide its package.json. */
function folderOf(name: string, dependant: string): string {
  const places = createRequire(path.join(dependant, 'package.json')).resolve.paths(name)!;
  return fs.realpathSync(places.map((place) => path.join(place, name)).find(fs.existsSync)!);
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestIn(folder);
  const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
}

/** The licences of all our dependencies and of theirs, which have to go with any copy of their code. */
export function dependencyLicences(): string {
  const folders = new Set([ROOT]);
  for (const folder of folders)
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) folders.add(folderOf(name, folder));
  folders.delete(ROOT);
  return [...folders].map(noticeOf).join(`\n${'-'.repeat(80)}\n`);
}
