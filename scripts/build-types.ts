import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'rollup';
import { DIST, ROOT, subpathEntries } from './layout';

/** The bundler turns `export type` of a class into a plain export, which would promise a value that is not there. */
const typeOnlyClasses: Plugin = {
  name: 'type-only-classes',
  generateBundle(_, files) {
    const index = files['index.d.cts'];
    if (index?.type !== 'chunk') return;
    const api = require(path.join(DIST, 'index.cjs')) as object;
    index.code = index.code.replace(/^export \{ (.*) \};$/m, (_, list: string) => {
      const names = list.split(', ').map((name) => (name.split(' ').at(-1)! in api ? name : `type ${name}`));
      return `export { ${names.join(', ')} };`;
    });
  },
};

/** The same types for the build for browsers, which is an ES module and has the whole API as its default export too. */
const WEB_TYPES = `import * as api from '../index.cjs';
export * from '../index.cjs';
export default api;
`;

/** Bundles the declarations of the main entry and of each subpath. What they share goes into one further file. */
export async function buildTypes(): Promise<void> {
  // Both load the whole compiler, which a build without types should not wait for.
  const { rollup } = require('rollup') as typeof import('rollup');
  const { dts } = require('rollup-plugin-dts') as typeof import('rollup-plugin-dts');
  const bundle = await rollup({
    input: { index: path.join(ROOT, 'packages/decaflog/src/api.ts'), ...subpathEntries() },
    external: [/^node:/],
    plugins: [
      dts({ tsconfig: path.join(ROOT, 'tsconfig.base.json'), compilerOptions: { stripInternal: true } }),
      typeOnlyClasses,
    ],
    // decaflog/register exports nothing.
    onwarn: (warning, warn) => (warning.code === 'EMPTY_BUNDLE' ? undefined : warn(warning)),
  });
  await bundle.write({ dir: DIST, entryFileNames: '[name].d.cts', chunkFileNames: 'shared-[name].d.cts' });
  fs.writeFileSync(path.join(DIST, 'web/index.d.mts'), WEB_TYPES);
}
