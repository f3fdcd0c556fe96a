// Bundles the workspace into dist/. With --types, the declarations too.
//
// runtime.cjs holds all state. Every other file reaches it through one global slot, so that `import`,
// `require` and a second copy of the package in the same process all share loggers, context and open files.
import { build, type BuildOptions, type Plugin } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { generateSchema } from '../packages/cli/src/schema/generate-schema';
import type * as Tooling from '../packages/decaflog/src/tooling';
import { buildCodeCache } from './build-code-cache';
import { buildRuntime } from './build-runtime';
import { buildTypes } from './build-types';
import { DIST, ROOT, subpathEntries } from './layout';

/** Its number changes only if a later runtime could not serve the thin files of an earlier release. */
const SLOT = `globalThis[Symbol.for('decaflog.runtime.1')]`;

const options: BuildOptions = {
  absWorkingDir: ROOT,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
  outExtension: { '.js': '.cjs' },
};

const thinImports: Plugin = {
  name: 'thin-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^decaflog$/ }, () => ({ path: './index.cjs', external: true }));
    bundler.onResolve({ filter: /^@decaflog\/decaflog\/tooling$/ }, () => ({ path: './tooling.cjs', external: true }));
  },
};

/** Each name is spelt out, since that is how Node finds the named exports of a CommonJS file. */
function writeThinFile(file: string, part: 'api' | 'tooling', start: string): void {
  const runtime = require(path.join(DIST, 'runtime.cjs')) as Record<typeof part, object>;
  const lines = [
    `'use strict';`,
    start,
    `const { ${part} } = ${SLOT};`,
    ...Object.keys(runtime[part]).map((name) => `exports.${name} = ${part}.${name};`),
  ];
  fs.writeFileSync(path.join(DIST, file), `${lines.join('\n')}\n`);
}

/** The cache's loader stands in the main file itself, since each `require` takes about a millisecond. */
async function startCode(): Promise<string> {
  const contents = `import { loadCachedRuntime } from './code-cache'; ${SLOT} ??= loadCachedRuntime(OWNER) ?? RUNTIME();`;
  const stdin = { contents, resolveDir: path.join(ROOT, 'packages/decaflog/src') };
  const { outputFiles } = await build({ ...options, stdin, write: false, format: 'cjs' });
  return outputFiles[0]!.text.replace('OWNER', 'module').replace('RUNTIME()', `require('./runtime.cjs')`);
}

async function buildCommand(): Promise<void> {
  const entryPoints = { cli: 'packages/cli/src/bin.ts' };
  await build({ ...options, entryPoints, outdir: DIST, plugins: [thinImports] });
  fs.chmodSync(path.join(DIST, 'cli.cjs'), 0o755);
}

function writeSchema(): void {
  const { registry } = require(path.join(DIST, 'tooling.cjs')) as typeof Tooling;
  fs.writeFileSync(path.join(DIST, 'log4j2.xsd'), generateSchema(registry.all()));
}

/** A file of an earlier build would be published too. The declarations stay, since only --types writes them again. */
function removeEarlierBuild(): void {
  for (const name of fs.existsSync(DIST) ? fs.readdirSync(DIST) : [])
    if (/\.(cjs|cache)$/.test(name)) fs.rmSync(path.join(DIST, name));
}

async function main(): Promise<void> {
  removeEarlierBuild();
  await buildRuntime(SLOT);
  await build({ ...options, entryPoints: ['packages/decaflog/src/code-cache.ts'], outdir: DIST });
  buildCodeCache(SLOT);
  writeThinFile('index.cjs', 'api', await startCode());
  writeThinFile('tooling.cjs', 'tooling', `require('./index.cjs');`);
  await build({ ...options, entryPoints: subpathEntries(), outdir: DIST, plugins: [thinImports] });
  await buildCommand();
  writeSchema();
  if (process.argv.includes('--types')) await buildTypes();
}

void main();
