import path from 'node:path';
import manifest from '../package.json';

export const ROOT = path.resolve(__dirname, '..');
export const DIST = path.join(ROOT, 'dist');
export const CACHE = path.join(ROOT, 'node_modules/.cache/decaflog');

/** The source of each subpath in the `exports` of package.json: `decaflog/koa` is integrations/src/koa.ts. */
export function subpathEntries(): Record<string, string> {
  const names = Object.keys(manifest.exports).flatMap((subpath) => /^\.\/([a-z]+)$/.exec(subpath)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, path.join(ROOT, `packages/integrations/src/${name}.ts`)]));
}

/** Where the runtime of a process is kept. The number changes only if it could not serve an earlier release's files. */
export const SLOT = `globalThis[Symbol.for('decaflog.runtime.1')]`;
