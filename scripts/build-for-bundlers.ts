// Writes dist/bundler/, which bundlers choose by the export condition `module`: the same runtime as ES modules.
//
// A bundle that is an ES module has no `require`, which both we and our dependencies use to load Node's modules. So the
// dependencies are taken into this runtime, and Node's modules come from `process.getBuiltinModule`. Each part is still
// run only when it is first needed.
import { build, type Plugin } from 'esbuild';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { clientsModule, OPTIONAL_CLIENTS } from '../packages/decaflog/src/bundled/optional-clients';
import { COMMON, thinImports, withDefaultExport } from './build-options';
import { writeModuleThinFiles } from './build-thin-files';
import { dependencyLicences } from './dependency-licences';
import { DIST, ROOT, SLOT, subpathEntries } from './layout';

const FOLDER = path.join(DIST, 'bundler');
const SOURCE = path.join(ROOT, 'packages/decaflog/src');

const RUNTIME = `
  export { missingExport } from './older-runtime';
  export const runtime = ${SLOT} ?? require('../../../dist/runtime.cjs');`;

/** Answers each `require` of one of Node's modules or of an optional client with a module that fetches it. */
const withoutRequire: Plugin = {
  name: 'without-require',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path: id, kind }) => {
      if (id === '#optional-clients') return { external: true };
      if (OPTIONAL_CLIENTS.includes(id)) return { path: id, namespace: 'client' };
      return kind === 'require-call' && isBuiltin(id) ? { path: id, namespace: 'built-in' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path: id }) => ({
      contents: `module.exports = process.getBuiltinModule('${id}');`,
    }));
    bundler.onLoad({ filter: /./, namespace: 'client' }, ({ path: id }) => ({
      resolveDir: SOURCE,
      contents: `
        import * as clients from '#optional-clients';
        import { loadClient } from './bundled/load-client';
        module.exports = loadClient(clients, '${id}');`,
    }));
  },
};

/** The `imports` of package.json choose between these two ways to the optional clients. */
async function writeClients(): Promise<void> {
  fs.writeFileSync(path.join(FOLDER, 'clients.cjs'), clientsModule(OPTIONAL_CLIENTS));
  const throughLoader = `module.exports = require('./webpack-loader.cjs!./clients.cjs');\n`;
  fs.writeFileSync(path.join(FOLDER, 'clients-for-webpack.cjs'), throughLoader);
  const entryPoints = [path.join(SOURCE, 'bundled/webpack-loader.ts')];
  await build({ ...COMMON, entryPoints, outfile: path.join(FOLDER, 'webpack-loader.cjs') });
}

export async function buildForBundlers(): Promise<void> {
  const options = { ...COMMON, format: 'esm', outExtension: { '.js': '.mjs' } } as const;
  await build({
    ...options,
    stdin: { contents: RUNTIME, resolveDir: SOURCE },
    outfile: path.join(FOLDER, 'runtime.mjs'),
    banner: { js: '/*! Holds the packages that are named in LICENCES.txt of decaflog/dist/bundler. */' },
    plugins: [withoutRequire],
  });
  fs.writeFileSync(path.join(FOLDER, 'LICENCES.txt'), dependencyLicences());
  await writeClients();
  writeModuleThinFiles(FOLDER);
  await build({
    ...options,
    entryPoints: subpathEntries(),
    outdir: FOLDER,
    plugins: [withDefaultExport, thinImports('.mjs'), withoutRequire],
  });
}
