// V8 reads every byte of a file that is required, so what few configurations need goes into files of its own: one for
// each relative `require` in the source. Rollup can split CommonJS so that the first file stays whole; esbuild cannot.
import { transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin } from 'rollup';
import ts from 'typescript';
import { DIST, ROOT, SLOT } from './layout';

const ENTRY = path.join(ROOT, 'packages/decaflog/src/runtime-entry.ts');

function sourceOf(id: string, importer: string): string | false {
  if (id.startsWith('.')) return path.resolve(importer, '..', `${id}.ts`);
  const [, name, file] = /^@decaflog\/([^/]+)\/(.*)$/.exec(id) ?? [];
  return name ? path.join(ROOT, 'packages', name, 'src', `${file}.ts`) : false;
}

const chunkOf = (source: string): string => `${path.basename(source, '.ts')}.cjs`;

/** Compiles one file to an ES module, in which each `require` of our own code names the file that will hold that code. */
async function compile(file: string, onRequired: (source: string) => void): Promise<string> {
  const text = fs.readFileSync(file, 'utf8');
  if (!text.includes('require(')) return (await transform(text, { loader: 'ts', target: 'node20' })).code;

  const redirect: ts.TransformerFactory<ts.SourceFile> = (context) => (root) => {
    const visit = (node: ts.Node): ts.Node => {
      const isRequired = ts.isStringLiteral(node) && isRequireCall(node.parent);
      const source = isRequired && sourceOf(node.text, file);
      if (!source) return ts.visitEachChild(node, visit, context);
      onRequired(source);
      return ts.factory.createStringLiteral(`./${chunkOf(source)}`);
    };
    return ts.visitEachChild(root, visit, context);
  };
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ES2022, removeComments: true };
  return ts.transpileModule(text, { compilerOptions, transformers: { before: [redirect] } }).outputText;
}

const isRequireCall = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require';

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (id, importer) => (importer === undefined ? id : sourceOf(id, importer)),
  load(file) {
    return compile(file, (id) =>
      this.emitFile({ type: 'chunk', id, fileName: chunkOf(id), implicitlyLoadedAfterOneOf: [ENTRY] }),
    );
  },
};

/** Writes dist/runtime.cjs, which puts itself into the slot, and the files that it loads on need. */
export async function buildRuntime(): Promise<void> {
  const bundle = await rollup({
    input: ENTRY,
    plugins: [typescript],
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
    // After a test runner has reset its modules, a further file that requires this one would get a second runtime.
    intro: ({ facadeModuleId }) => (facadeModuleId === ENTRY ? `if (${SLOT}) module.exports = ${SLOT}; else {` : ''),
    outro: ({ facadeModuleId }) => (facadeModuleId === ENTRY ? `${SLOT} = exports;\n}` : ''),
  });
}
