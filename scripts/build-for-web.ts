// Writes dist/web/, for browsers and edge runtimes: the same public API and the same Logger, built from the same source,
// with a substitute from packages/decaflog/src/web/ for each module that needs Node.
import { build, type Plugin } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { COMMON, withDefaultExport } from './build-options';
import { DIST, ROOT, subpathEntries } from './layout';

const source = (name: string): string => path.join(ROOT, 'packages', `${name}.ts`);
const substitute = (name: string): string => source(`decaflog/src/web/${name}`);

const NODE_MODULES = {
  'node:util': substitute('util'),
  'node:async_hooks': substitute('async-hooks'),
  'node:timers': substitute('timers'),
};

const OWN_MODULES = new Map([
  [source('context/src/request-scope'), substitute('request-scope')],
  [source('core/src/environment/system-properties'), substitute('system-properties')],
  [source('core/src/events/call-site'), substitute('call-site')],
  [source('core/src/events/thread'), substitute('thread')],
  [source('core/src/platform/write-fully'), substitute('write-fully')],
  [source('config/src/plugins/manifest'), substitute('without-configuration')],
  [source('config/src/runtime/discovery'), substitute('without-configuration')],
  [source('config/src/runtime/runtime'), substitute('runtime')],
  [source('decaflog/src/logger-name'), substitute('logger-name')],
  [source('decaflog/src/tooling'), source('decaflog/src/tooling/for-integrations')],
  [source('integrations/src/console/console-text'), substitute('console-text')],
  [source('integrations/src/register'), substitute('register')],
]);

const IMPORT_PROCESS = `import { processForWeb as process } from ${JSON.stringify(substitute('process'))};`;

const substitutes: Plugin = {
  name: 'substitutes',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path: id }) => {
      if (id in NODE_MODULES) return { path: NODE_MODULES[id as keyof typeof NODE_MODULES] };
      return { errors: [{ text: `Browsers have no ${id}. Give this file a substitute in scripts/build-for-web.ts` }] };
    });
    bundler.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path: file }) => {
      const other = OWN_MODULES.get(file);
      if (other !== undefined) return { contents: `export * from ${JSON.stringify(other)};` };
      const text = fs.readFileSync(file, 'utf8');
      // esbuild's `inject` is meant for this, but with `splitting` it leaves out the import between two files.
      return /\bprocess\.\w/.test(text) ? { contents: IMPORT_PROCESS + text, loader: 'ts' } : undefined;
    });
  },
};

export async function buildForWeb(): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: { index: source('decaflog/src/api'), ...subpathEntries() },
    outdir: path.join(DIST, 'web'),
    outExtension: { '.js': '.mjs' },
    platform: 'browser',
    target: 'es2022',
    format: 'esm',
    // What the entries share goes into further files, so that they share their state.
    splitting: true,
    plugins: [withDefaultExport, substitutes],
    // A function that `types` lacks would otherwise fail only when a browser calls it.
    logOverride: { 'import-is-undefined': 'error' },
  });
}
