import { buildSync } from 'esbuild';
import path from 'node:path';
import type { Scenario } from '../scenario';
import { environmentOf, HOST_NAME, type Side } from '../stage';

/** Compiles the player once, into a folder in which `require('decaflog')` gives the built package. */
export function prepareDecaflog(folder: string): (scenario: Scenario) => Side {
  const player = path.join(folder, 'player.cjs');
  const entryPoints = [path.join(__dirname, 'player.ts')];
  buildSync({ entryPoints, outfile: player, bundle: true, platform: 'node', external: ['decaflog'], tsconfigRaw: {} });
  return (scenario) => (root) => ({
    command: process.execPath,
    args: [player, HOST_NAME, path.join(__dirname, 'driver.txt')],
    options: { cwd: path.join(root, 'app'), env: { TMPDIR: path.join(root, 'tmp'), ...environmentOf(scenario, root) } },
  });
}
