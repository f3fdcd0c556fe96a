// V8 reads every byte of a file that is required, so what few configurations need goes into files of its own: one for
// each `require` of our own code. Rollup can split CommonJS so that the first file stays whole; esbuild cannot.
import { transform } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { rollup, type Plugin, type SourceDescription } from 'rollup';
import ts from 'typescript';
import { ROLLUP, WITH_SOURCE_MAPS } from './build-options';
import { DIST, ROOT, SLOT } from './layout';
import { resolveSource } from './resolve-source';

const ENTRY = path.join(ROOT, 'packages/decaflog/src/runtime-entry.ts');

const requiredId = (node: ts.Node): ts.StringLiteral | undefined =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require'
    ? node.arguments.find(ts.isStringLiteral)
    : undefined;

/** Compiles a file in which each `require` of our own code becomes an `import()`, where Rollup splits. */
function withDynamicImports(text: string, file: string): string {
  const toImport: ts.TransformerFactory<ts.SourceFile> = (context) => (root) => {
    const visit = (node: ts.Node): ts.Node => {
      const id = requiredId(node);
      if (!id || !resolveSource(id.text, file)) return ts.visitEachChild(node, visit, context);
      return ts.factory.createCallExpression(ts.factory.createIdentifier('import'), undefined, [id]);
    };
    return ts.visitEachChild(root, visit, context);
  };
  return ts.transpileModule(text, {
    fileName: file,
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ES2022,
      inlineSourceMap: WITH_SOURCE_MAPS,
    },
    transformers: { before: [toImport] },
  }).outputText;
}

/**
 * A single character outside ASCII makes Node decode the whole file slowly, into a string of twice the size. esbuild
 * escapes such characters in strings, so the ones that are left are in regular expressions.
 */
const inAscii = (code: string): string =>
  code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Compiles one file to an ES module without comments. Names stay and each statement has a line of its own, so that
 * stack traces are readable.
 */
async function compile(file: string): Promise<SourceDescription> {
  const text = fs.readFileSync(file, 'utf8');
  const options = { target: 'node20', sourcefile: file } as const;
  // esbuild drops all comments only when it drops the white space too, so a second run formats the code again.
  const compact = await transform(text.includes('require(') ? withDynamicImports(text, file) : text, {
    ...options,
    loader: 'ts',
    minifyWhitespace: true,
    sourcemap: WITH_SOURCE_MAPS && 'inline',
  });
  const { code, map } = await transform(compact.code, { ...options, sourcemap: WITH_SOURCE_MAPS });
  return { code: inAscii(code), map: map || undefined };
}

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (id, importer) => (importer === undefined ? id : resolveSource(id, importer)),
  load: compile,
  /** Logging is synchronous, so each `import()` is written as `require` again. */
  renderDynamicImport({ targetChunk, targetModuleId }) {
    // Rollup would otherwise pick the module out of a shared file with `.then`.
    if (targetChunk?.facadeModuleId !== targetModuleId)
      throw new Error(`${targetModuleId} is loaded on demand, so no other module may import its values`);
    return { left: 'require(', right: ')' };
  },
};

/** Writes dist/runtime.cjs, which puts itself into the slot, and the files that it loads on need. */
export async function buildRuntime(): Promise<void> {
  const bundle = await rollup({
    ...ROLLUP,
    input: ENTRY,
    plugins: [typescript],
    preserveEntrySignatures: 'allow-extension',
  });
  await bundle.write({
    dir: DIST,
    format: 'cjs',
    entryFileNames: 'runtime.cjs',
    chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? 'part-[name].cjs' : 'shared-[name].cjs'),
    sourcemap: WITH_SOURCE_MAPS && 'hidden',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    // After a test runner has reset its modules, a further file that requires this one would get a second runtime.
    intro: ({ facadeModuleId }) => (facadeModuleId === ENTRY ? `if (${SLOT}) module.exports = ${SLOT}; else {` : ''),
    outro: ({ facadeModuleId }) => (facadeModuleId === ENTRY ? `${SLOT} = exports;\n}` : ''),
  });
}
