// V8 reads every byte of a file that is required, so the elements that few configurations have go into a second
// file. Rollup can split CommonJS so that the first file stays whole, and esbuild cannot.
import { transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { DIST, ROOT } from './layout';

const ENTRY = path.join(ROOT, 'packages/decaflog/src/runtime-entry.ts');
const RARE = path.join(ROOT, 'packages/config/src/build/rare-plugins.ts');

const typescript: Plugin = {
  name: 'typescript',
  resolveId(id, importer) {
    if (importer === undefined) return id;
    if (id.startsWith('.')) return path.resolve(importer, '..', `${id}.ts`);
    const [, name, file] = /^@decaflog\/([^/]+)\/(.*)$/.exec(id) ?? [];
    return name ? path.join(ROOT, 'packages', name, 'src', `${file}.ts`) : false;
  },
  load: async (file) =>
    (await transform(fs.readFileSync(file), { loader: 'ts', target: 'node20', sourcefile: file })).code,
};

function replaceOnce(code: string, text: string, replacement: string): string {
  if (code.split(text).length !== 2) throw new Error(`The bundle should have ${text} exactly once`);
  return code.replace(text, replacement);
}

function split(slot: string): Plugin {
  return {
    name: 'split',
    buildStart() {
      this.emitFile({ type: 'chunk', id: RARE, fileName: 'rare-plugins.cjs', implicitlyLoadedAfterOneOf: [ENTRY] });
    },
    renderChunk(code, { fileName }) {
      const linked =
        fileName === 'runtime.cjs'
          ? replaceOnce(code, 'require("./rare-plugins")', 'require("./rare-plugins.cjs")')
          : // After a test runner has reset its modules, `require` would give a second runtime.
            replaceOnce(code, `require('./runtime.cjs')`, slot);
      // One character beyond Latin-1 would make V8 hold and scan the whole file at two bytes a character.
      return linked.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    },
  };
}

/** Writes dist/runtime.cjs and dist/rare-plugins.cjs. `slot` is the expression by which others reach the runtime. */
export async function buildRuntime(slot: string): Promise<void> {
  const bundle = await rollup({
    input: ENTRY,
    plugins: [typescript, split(slot)],
    preserveEntrySignatures: 'allow-extension',
    treeshake: false,
    onwarn(warning) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  await bundle.write({
    dir: DIST,
    format: 'cjs',
    entryFileNames: 'runtime.cjs',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
  });
}
