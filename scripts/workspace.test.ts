import fs from 'node:fs';
import path from 'node:path';
import root from '../package.json';
import { ROOT } from './layout';
import { resolveSource } from './resolve-source';

const manifestOf = (name: string) => require(path.join(ROOT, 'packages', name, 'package.json'));
const BUNDLED = ['context', 'core', 'script', 'config', 'decaflog', 'cli', 'integrations', 'locations'];

test('the published package depends on just what the packages in it do, in the same versions', () => {
  const all = (field: string) =>
    BUNDLED.flatMap((name) => Object.entries(manifestOf(name)[field] ?? {}))
      .filter(([name]) => !/^@?decaflog/.test(name))
      .map((entry) => entry.join('@'));
  for (const field of ['dependencies', 'peerDependencies'] as const)
    expect(new Set(all(field))).toEqual(new Set(Object.entries(root[field]).map((entry) => entry.join('@'))));
});

test("the aliases lead to the same files as the packages' exports", () => {
  const importer = path.join(ROOT, 'scripts/build.ts');
  const subpaths = ['context', 'core', 'script', 'config'].flatMap((name) =>
    Object.entries<string>(manifestOf(name).exports).flatMap(([subpath, file]) => {
      const [folder] = path.join(ROOT, 'packages', name, file).split('*');
      const stems = file.includes('*') ? fs.readdirSync(folder).map((each) => path.basename(each, '.ts')) : [''];
      return stems.map((stem) => [
        path.posix.join('@decaflog', name, subpath.replace('*', stem)),
        path.join(ROOT, 'packages', name, file.replace('*', stem)),
      ]);
    }),
  );
  expect(subpaths.length).toBeGreaterThan(10);
  expect(subpaths.map(([id]) => [id, resolveSource(id, importer)])).toEqual(subpaths);
  expect(() => resolveSource('@decaflog/core/levels/level', importer)).toThrow('cannot be found');
});
