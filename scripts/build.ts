// Bundles the workspace into dist/. With --types, the declarations too.
import { buildSync, type BuildOptions } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(__dirname, '..');
const DIST = path.join(ROOT, 'dist');

const options: BuildOptions = {
  absWorkingDir: ROOT,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

fs.mkdirSync(DIST, { recursive: true });
buildSync({ ...options, entryPoints: ['packages/decaflog/src/api.ts'], outfile: 'dist/index.cjs' });
