import fs from 'node:fs';
import path from 'node:path';
import type { OutputChunk } from 'rollup';
import { DIST, LOCATIONS_ENTRIES, ROOT, subpathEntries } from './layout';

/** The bundle of the main entry's declarations. Users reach it only through index.d.cts. */
const API = 'shared-api';

/** The same types for the build for browsers, which is an ES module and has the whole API as its default export too. */
const WEB_TYPES = `import * as api from '../index.cjs';
export * from '../index.cjs';
export default api;
`;

/**
 * The text of index.d.cts. The bundler exports every class as a value, even one such as LogEvent that the source exports
 * with `export type`. So this file re-exports the bundle, with only those names as values that exist at run time.
 */
function mainEntry(names: readonly string[]): string {
  const api = require(path.join(DIST, 'index.cjs')) as object;
  const specifiers = names.map((name) => `  ${name in api ? '' : 'type '}${name},\n`);
  return `export {\n${specifiers.join('')}} from './${API}.cjs';\n`;
}

/** Bundles the declarations of the main entry and of each subpath into `folder`. The JavaScript must be built first. */
export async function buildTypes(folder = DIST): Promise<void> {
  // Both load the whole compiler, which a build without types should not wait for.
  const { rollup } = require('rollup') as typeof import('rollup');
  const { dts } = require('rollup-plugin-dts') as typeof import('rollup-plugin-dts');
  const bundle = await rollup({
    input: { [API]: path.join(ROOT, 'packages/decaflog/src/api.ts'), ...subpathEntries(), ...LOCATIONS_ENTRIES },
    external: [/^node:/],
    plugins: [dts({ tsconfig: path.join(ROOT, 'tsconfig.base.json'), compilerOptions: { stripInternal: true } })],
    onwarn({ code, message }) {
      // An empty bundle is expected, because decaflog/register exports nothing.
      if (code !== 'EMPTY_BUNDLE') throw new Error(message);
    },
  });
  fs.mkdirSync(path.join(folder, 'web'), { recursive: true });
  for (const name of fs.readdirSync(folder)) if (name.endsWith('.d.cts')) fs.rmSync(path.join(folder, name));
  const { output } = await bundle.write({
    dir: folder,
    entryFileNames: '[name].d.cts',
    chunkFileNames: 'shared-[name].d.cts',
    minifyInternalExports: false,
  });
  const { exports } = output.find(({ name }) => name === API) as OutputChunk;
  fs.writeFileSync(path.join(folder, 'index.d.cts'), mainEntry(exports));
  // A loader is the whole `module.exports`, but the bundler turns `export =` into a default export.
  const loader = path.join(folder, 'locations-loader.d.cts');
  fs.writeFileSync(loader, fs.readFileSync(loader, 'utf8').replace(/export \{ (\w+) as default \}/, 'export = $1'));
  fs.writeFileSync(path.join(folder, 'web/index.d.mts'), WEB_TYPES);
}
