// Type-checks each TypeScript block of the README and docs/ against the built declarations, as a module of its own.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './layout';

/** From here, `decaflog` and the frameworks resolve as they do in an application. */
const HOME = path.join(ROOT, 'examples');

const pages = ['README.md', ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const blocks = new Map<string, { page: string; line: number; text: string }>();
for (const page of pages.filter((name) => name.endsWith('.md'))) {
  const markdown = fs.readFileSync(path.join(ROOT, page), 'utf8');
  for (const { index, 1: text } of markdown.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)) {
    const line = markdown.slice(0, index).split('\n').length;
    blocks.set(path.join(HOME, `block-${blocks.size}.mts`).replaceAll(path.sep, '/'), { page, line, text: text! });
  }
}

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node', 'jest'],
};
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (file) => blocks.get(file)?.text ?? readFile(file);

const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...blocks.keys()], options, host));
for (const { file, start = 0, messageText } of diagnostics) {
  const block = file && blocks.get(file.fileName);
  const place = block
    ? `${block.page}:${block.line + 1 + file.getLineAndCharacterOfPosition(start).line}`
    : file?.fileName;
  console.error(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}
console.log(`${blocks.size} code blocks checked, ${diagnostics.length} errors`);
if (diagnostics.length > 0 || blocks.size === 0) process.exitCode = 1;
