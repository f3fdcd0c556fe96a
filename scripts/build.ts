// Bundles the workspace into dist/. With --types, the declarations too; with --source-maps, maps for coverage.
//
// runtime.cjs holds all state. Every other file reaches it through one global slot, so that `import`,
// `require` and a second copy of the package in the same process all share loggers, context and open files.
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { generateSchema } from '../packages/cli/src/schema/generate-schema';
import type * as Tooling from '../packages/decaflog/src/tooling';
import { buildForBundlers } from './build-for-bundlers';
import { buildForWeb } from './build-for-web';
import { COMMON, thinImports, WITH_SOURCE_MAPS } from './build-options';
import { buildRuntime } from './build-runtime';
import { withStamp } from './build-stamp';
import { writeCommonJsThinFiles } from './build-thin-files';
import { buildTypes } from './build-types';
import { DIST, LOCATIONS_ENTRIES, subpathEntries } from './layout';

async function buildForNode(): Promise<void> {
  await buildRuntime();
  writeCommonJsThinFiles();
  await build({
    ...COMMON,
    entryPoints: {
      ...subpathEntries(),
      ...LOCATIONS_ENTRIES,
      'locations-hooks': 'packages/locations/src/hooks.ts',
      cli: 'packages/cli/src/bin.ts',
      'older-runtime': 'packages/decaflog/src/older-runtime.ts',
    },
    outdir: DIST,
    outExtension: { '.js': '.cjs' },
    packages: 'external',
    sourcemap: WITH_SOURCE_MAPS && 'external',
    plugins: [thinImports('.cjs')],
  });
  fs.chmodSync(path.join(DIST, 'cli.cjs'), 0o755);
}

function writeSchema(): void {
  const { registry } = require(path.join(DIST, 'tooling.cjs')) as typeof Tooling;
  fs.writeFileSync(path.join(DIST, 'log4j2.xsd'), generateSchema(registry.all()));
}

/** A file of an earlier build would be published too. The declarations stay, since only --types writes them again. */
function removeEarlierBuild(): void {
  for (const name of fs.existsSync(DIST) ? fs.readdirSync(DIST) : [])
    if (!name.endsWith('.d.cts')) fs.rmSync(path.join(DIST, name), { recursive: true });
}

async function main(): Promise<void> {
  removeEarlierBuild();
  await buildForNode();
  await buildForBundlers();
  await buildForWeb();
  writeSchema();
  if (process.argv.includes('--types')) await buildTypes();
}

void withStamp(main);
