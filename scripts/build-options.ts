import type { BuildOptions, Plugin } from 'esbuild';
import path from 'node:path';
import type { InputOptions } from 'rollup';
import { ROOT } from './layout';

/** For coverage. The bundles stay the same: none refers to its map. */
export const WITH_SOURCE_MAPS = process.argv.includes('--source-maps');

/** What all of our esbuild runs share. */
export const COMMON = {
  absWorkingDir: ROOT,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} satisfies BuildOptions;

/** What our Rollup runs over the source share. */
export const ROLLUP = {
  // A package's subpath re-exports many modules. Importing it must bring in only those whose exports are used.
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
  },
} satisfies InputOptions;

/** Makes a subpath or the command import the thin files beside it, which end in `extension`. */
export const thinImports = (extension: string): Plugin => ({
  name: 'thin-imports',
  setup(bundler) {
    const beside = (name: string) => () => ({ path: `./${name}${extension}`, external: true });
    bundler.onResolve({ filter: /^decaflog$/ }, beside('index'));
    bundler.onResolve({ filter: /^@decaflog\/decaflog\/tooling$/ }, beside('tooling'));
  },
});

/** In Node, the default import of one of our files gives all its exports. This module makes the same true of `file`. */
export const moduleWithDefaultExport = (file: string): string =>
  `export * from ${JSON.stringify(file)}; export * as default from ${JSON.stringify(file)};`;

/** Gives each entry point of an esbuild run such a default export. */
export const withDefaultExport: Plugin = {
  name: 'with-default-export',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ path: file, kind }) =>
      kind === 'entry-point' ? { path: path.relative(ROOT, file), namespace: 'entry' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path: file }) => ({
      resolveDir: ROOT,
      contents: moduleWithDefaultExport(`./${file}`),
    }));
  },
};
