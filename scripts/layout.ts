import path from 'node:path';
import manifest from '../package.json';

export const ROOT = path.resolve(__dirname, '..');
export const DIST = path.join(ROOT, 'dist');
export const CACHE = path.join(ROOT, 'node_modules/.cache/decaflog');

/** The subpaths of the source transform. They run only in Node and its build tools, so the other builds leave them out. */
export const LOCATIONS_ENTRIES = {
  locations: path.join(ROOT, 'packages/locations/src/locations.ts'),
  'locations-loader': path.join(ROOT, 'packages/locations/src/loader.ts'),
  'locations-plugin': path.join(ROOT, 'packages/locations/src/plugin.ts'),
};

/** The source of each other subpath in the `exports` of package.json: `decaflog/koa` is integrations/src/koa.ts. */
export function subpathEntries(): Record<string, string> {
  const names = Object.keys(manifest.exports).flatMap((subpath) => /^\.\/([a-z]+)$/.exec(subpath)?.[1] ?? []);
  const integrations = names.filter((name) => !(name in LOCATIONS_ENTRIES));
  return Object.fromEntries(
    integrations.map((name) => [name, path.join(ROOT, `packages/integrations/src/${name}.ts`)]),
  );
}

/** Where the runtime of a process is kept. The number changes only if it could not serve an earlier release's files. */
export const SLOT = `globalThis[Symbol.for('decaflog.runtime.1')]`;
