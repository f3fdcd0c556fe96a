import path from 'node:path';
import { DIST, ROOT, subpathEntries } from './layout';

/** Bundles the declarations of the main entry and of each subpath. What they share goes into one further file. */
export async function buildTypes(): Promise<void> {
  // Both load the whole compiler, which a build without types should not wait for.
  const { rollup } = require('rollup') as typeof import('rollup');
  const { dts } = require('rollup-plugin-dts') as typeof import('rollup-plugin-dts');
  const bundle = await rollup({
    input: { index: path.join(ROOT, 'packages/decaflog/src/api.ts'), ...subpathEntries() },
    external: [/^node:/],
    plugins: [dts({ tsconfig: path.join(ROOT, 'tsconfig.base.json'), compilerOptions: { stripInternal: true } })],
  });
  await bundle.write({ dir: DIST, entryFileNames: '[name].d.cts', chunkFileNames: 'shared-[name].d.cts' });
}
