import type { BuildOptions, Plugin } from 'esbuild';
import path from 'node:path';
import { ROOT } from './layout';

/** What all of our esbuild runs share. */
export const COMMON = {
  absWorkingDir: ROOT,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} satisfies BuildOptions;

/** Makes a subpath or the command import the thin files beside it, which end in `extension`. */
export const thinImports = (extension: string): Plugin => ({
  name: 'thin-imports',
  setup(bundler) {
    const beside = (name: string) => () => ({ path: `./${name}${extension}`, external: true });
    bundler.onResolve({ filter: /^decaflog$/ }, beside('index'));
    bundler.onResolve({ filter: /^@decaflog\/decaflog\/tooling$/ }, beside('tooling'));
  },
});

/** In Node, the default import of one of our files gives all its exports. This makes the same true of an ES module. */
export const withDefaultExport: Plugin = {
  name: 'with-default-export',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ path: file, kind }) =>
      kind === 'entry-point' ? { path: path.relative(ROOT, file), namespace: 'entry' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path: file }) => {
      const source = JSON.stringify(`./${file}`);
      return { resolveDir: ROOT, contents: `export * from ${source}; export * as default from ${source};` };
    });
  },
};
