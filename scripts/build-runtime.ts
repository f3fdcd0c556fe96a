// V8 reads every byte of a file that is required, so what few configurations need goes into files of its own: one for
// each relative `require` in the source. Rollup can split CommonJS so that the first file stays whole; esbuild cannot.
import { transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';
import { DIST, ROOT } from './layout';

const ENTRY = path.join(ROOT, 'packages/decaflog/src/runtime-entry.ts');

function sourceOf(id: string, importer: string): string | false {
  if (id.startsWith('.')) return path.resolve(importer, '..', `${id}.ts`);
  const [, name, file] = /^@decaflog\/([^/]+)\/(.*)$/.exec(id) ?? [];
  return name ? path.join(ROOT, 'packages', name, 'src', `${file}.ts`) : false;
}

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (id, importer) => (importer === undefined ? id : sourceOf(id, importer)),
  load: async (file) =>
    (await transform(fs.readFileSync(file), { loader: 'ts', target: 'node20', sourcefile: file })).code,
};

function split(slot: string): Plugin {
  return {
    name: 'split',
    transform(code, importer) {
      return code.replace(/\brequire\("([^"]+)"\)/g, (call, name: string) => {
        const id = sourceOf(name, importer);
        if (!id) return call;
        const fileName = `${path.basename(name)}.cjs`;
        this.emitFile({ type: 'chunk', id, fileName, implicitlyLoadedAfterOneOf: [ENTRY] });
        return `require("./${fileName}")`;
      });
    },
    renderChunk(code) {
      // After a test runner has reset its modules, `require` would give a second runtime.
      const linked = code.replace(`require('./runtime.cjs')`, slot);
      // One character beyond Latin-1 would make V8 hold and scan the whole file at two bytes a character.
      return linked.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
    },
  };
}

/** Writes dist/runtime.cjs and the files that it loads on need. `slot` is the expression by which they reach it. */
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
    chunkFileNames: 'shared-[name].cjs',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
  });
}
