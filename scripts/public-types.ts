// Builds the type declarations, and describes them in a form that changes only when the public types do.
//
//   ts-node scripts/public-types.ts           updates packages/decaflog/public-types.snapshot
//   ts-node scripts/public-types.ts FOLDER    builds them into FOLDER and prints the description, for the test
import fs from 'node:fs';
import path from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import { buildTypes } from './build-types';
import { DIST, ROOT } from './layout';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isPrivate = (node: ts.Node): boolean =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;

const withoutPrivateMembers: ts.TransformerFactory<ts.SourceFile> = (context) => (root) => {
  const visit = (node: ts.Node): ts.Node | undefined =>
    isPrivate(node) ? undefined : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(root, visit, context);
};

/** One file's statements, sorted by name so that moving a source file changes nothing. Overloads keep their order. */
async function describeFile(file: string): Promise<string> {
  const parsed = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
  const source = ts.transform(parsed, [withoutPrivateMembers]).transformed[0]!;
  const statements = source.statements.map((statement) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, source);
    return { text, key: ts.getNameOfDeclaration(statement as ts.DeclarationStatement)?.getText(parsed) ?? text };
  });
  statements.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  const options = { parser: 'typescript', printWidth: 120, singleQuote: true };
  return format(statements.map(({ text }) => text).join('\n'), options);
}

async function main(folder: string | undefined): Promise<void> {
  const dist = folder ?? DIST;
  await buildTypes(dist);
  const names = fs.readdirSync(dist).filter((name) => name.endsWith('.d.cts'));
  let description = '// The public types, without comments. To accept a change, run `npm run types:update`.\n';
  for (const name of [...names.sort(), 'web/index.d.mts'])
    description += `\n// ${name}\n${await describeFile(path.join(dist, name))}`;
  if (folder) process.stdout.write(description);
  else fs.writeFileSync(path.join(ROOT, 'packages/decaflog/public-types.snapshot'), description);
}

void main(process.argv[2]);
