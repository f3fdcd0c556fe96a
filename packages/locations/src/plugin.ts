// `decaflog/locations/plugin`: the transform as a plugin for each bundler. The types describe only what is used of the
// bundlers' APIs, so that they compile whichever of the bundlers is installed.
import fs from 'node:fs/promises';
import path from 'node:path';
import { isApplicationFile, SOURCE_FILE } from './application-files';
import { mapInComment, withInlineMap, type RawMap } from './transform/input-map';
import { transform } from './transform/transform';

const name = 'decaflog-locations';

interface EsbuildBuild {
  onLoad(options: { filter: RegExp; namespace: string }, load: (args: { path: string }) => unknown): void;
}

interface WebpackCompiler {
  readonly options: { module: { rules: object[] } };
}

/**
 * Works out the locations of logging calls while esbuild bundles them.
 * @example
 * await esbuild.build({ entryPoints: ['src/main.ts'], bundle: true, plugins: [esbuildLocations()] });
 */
export function esbuildLocations(): { name: string; setup(build: unknown): void } {
  async function load(file: string): Promise<object | undefined> {
    if (!isApplicationFile(file)) return undefined;
    const code = await fs.readFile(file, 'utf8');
    const result = transform(code, file, { forBundle: true, inputMap: () => mapInComment(code, file) });
    // `default` chooses the loader by the file's extension, as if there were no plugin.
    return result && { contents: withInlineMap(result.code, result.mapOnto(result.inputMap)), loader: 'default' };
  }
  return {
    name,
    setup: (build) =>
      (build as EsbuildBuild).onLoad({ filter: SOURCE_FILE, namespace: 'file' }, (args) => load(args.path)),
  };
}

/**
 * Works out the locations of logging calls while Rollup or Vite bundles them.
 * @example
 * export default { input: 'src/main.js', plugins: [rollupLocations()] };
 */
export function rollupLocations(): { name: string } {
  function handler(this: { getCombinedSourcemap(): RawMap }, code: string, id: string): object | undefined {
    const file = id.replace(/\?.*/, '');
    if (id.startsWith('\0') || !SOURCE_FILE.test(file) || !isApplicationFile(file)) return undefined;
    // A plugin may have compiled the file while loading it, as @rollup/plugin-typescript does.
    const inputMap = () => mapInComment(code, file) ?? this.getCombinedSourcemap();
    const result = transform(code, file, { forBundle: true, inputMap });
    return result && { code: result.code, map: result.mapOnto(undefined) };
  }
  // Vite orders plugins by `enforce`, and Rollup orders hooks by `order`.
  const plugin = { name, enforce: 'pre', transform: { order: 'pre', handler } };
  return plugin;
}

/**
 * Works out the locations of logging calls while webpack bundles them.
 * @example
 * module.exports = { entry: './src/main.js', plugins: [webpackLocations()] };
 */
export function webpackLocations(): { apply(compiler: unknown): void } {
  const rule = { test: SOURCE_FILE, enforce: 'pre', loader: path.join(__dirname, 'locations-loader.cjs') };
  return { apply: (compiler) => void (compiler as WebpackCompiler).options.module.rules.push(rule) };
}
