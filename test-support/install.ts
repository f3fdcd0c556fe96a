import fs from 'node:fs';
import path from 'node:path';
import manifest from '../package.json';
import { ROOT } from './scratch';

/** Puts a copy of the package under `folder` as npm would, with its dependencies and just these of its optional peers. */
export function install(folder: string, peers: readonly string[] = []): void {
  const home = path.join(folder, 'node_modules/decaflog');
  fs.rmSync(home, { force: true });
  fs.cpSync(path.join(ROOT, 'dist'), path.join(home, 'dist'), { recursive: true });
  fs.copyFileSync(path.join(ROOT, 'package.json'), path.join(home, 'package.json'));
  for (const name of [...Object.keys(manifest.dependencies), ...peers]) {
    const link = path.join(folder, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), link, 'junction');
  }
}
