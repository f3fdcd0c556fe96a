// Writes dist/web/, for browsers and edge runtimes: the same public API and the same Logger, built from the same source,
// with a substitute from packages/decaflog/src/web/ for each module that needs Node.
import { transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { moduleWithDefaultExport, ROLLUP } from './build-options';
import { DIST, ROOT, subpathEntries } from './layout';
import { resolveSource } from './resolve-source';

const source = (name: string): string => path.join(ROOT, 'packages', `${name}.ts`);
const substitute = (name: string): string => source(`decaflog/src/web/${name}`);

const NODE_MODULES: Record<string, string> = {
  'node:util': substitute('util'),
  'node:async_hooks': substitute('async-hooks'),
  'node:timers': substitute('timers'),
};

const OWN_MODULES = new Map([
  [source('context/src/request-scope'), substitute('request-scope')],
  [source('core/src/environment/system-properties'), substitute('system-properties')],
  [source('core/src/events/call-site'), substitute('call-site')],
  [source('core/src/events/thread'), substitute('thread')],
  [source('core/src/loggers/located-call'), substitute('call-site')],
  [source('core/src/platform/write-fully'), substitute('write-fully')],
  [source('config/src/plugins/manifest'), substitute('without-configuration')],
  [source('config/src/runtime/discovery'), substitute('without-configuration')],
  [source('config/src/runtime/runtime'), substitute('runtime')],
  [source('decaflog/src/batching-appender'), substitute('batching-appender')],
  [source('decaflog/src/logger-name'), substitute('logger-name')],
  [source('decaflog/src/tooling'), source('decaflog/src/tooling/for-integrations')],
  [source('integrations/src/console/console-text'), substitute('console-text')],
  [source('integrations/src/register'), substitute('register')],
]);

const IMPORT_PROCESS = `import { processForWeb as process } from ${JSON.stringify(substitute('process'))};`;

/** Marks the id of the module that wraps an entry point. */
const ENTRY = '\0entry:';

const substitutes: Plugin = {
  name: 'substitutes',
  resolveId(id, importer) {
    if (importer === undefined) return ENTRY + id;
    const file = path.isAbsolute(id) ? id : (NODE_MODULES[id] ?? resolveSource(id, importer));
    if (!file) throw new Error(`Browsers have no ${id}. Give ${importer} a substitute in scripts/build-for-web.ts`);
    return OWN_MODULES.get(file) ?? file;
  },
  async load(id) {
    if (id.startsWith(ENTRY)) return moduleWithDefaultExport(id.slice(ENTRY.length));
    const text = fs.readFileSync(id, 'utf8');
    const usesProcess = /\bprocess\.\w/.test(text);
    return (await transform(usesProcess ? IMPORT_PROCESS + text : text, { loader: 'ts', target: 'es2022' })).code;
  },
};

export async function buildForWeb(): Promise<void> {
  const input = { index: source('decaflog/src/api'), ...subpathEntries() };
  const bundle = await rollup({ ...ROLLUP, input, plugins: [substitutes] });
  // What the entries share goes into further files, so that they share their state.
  await bundle.write({
    dir: path.join(DIST, 'web'),
    entryFileNames: '[name].mjs',
    chunkFileNames: 'shared-[name].mjs',
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
}
