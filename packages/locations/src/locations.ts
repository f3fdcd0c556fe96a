// `node --import decaflog/locations` transforms the application's files as Node loads them.
import Module, { type LoadFnOutput } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformForNode } from './for-node';
import { transformModule } from './hooks';
import { onCompile } from './platform/compile-hook';

type LoadSync = (
  url: string,
  context: object,
  nextLoad: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;

const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadSync }) => void };
const [major, minor] = process.versions.node.split('.').map(Number) as [number, number];

onCompile((code, file) => transformForNode(code, file, process.sourceMapsEnabled));

// `registerHooks` needs no thread, and Node 26 deprecates `register`. But in earlier releases, a synchronous hook breaks
// the import of CommonJS if another tool has registered an asynchronous one.
if (registerHooks && (major > 24 || (major === 24 && minor >= 12)))
  registerHooks({ load: (url, context, next) => transformModule(url, next(url, context), process.sourceMapsEnabled) });
else Module.register(pathToFileURL(path.join(__dirname, 'locations-hooks.cjs')), { data: process.sourceMapsEnabled });
