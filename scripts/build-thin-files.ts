// The files that hand out the runtime's exports. Each name is spelt out, since that is how Node and bundlers find them.
import fs from 'node:fs';
import path from 'node:path';
import { DIST, SLOT } from './layout';

const NAMESPACES = { index: 'api', tooling: 'tooling' } as const;

type Namespace = (typeof NAMESPACES)[keyof typeof NAMESPACES];

const namesOf = (namespace: Namespace): string[] =>
  Object.keys((require(path.join(DIST, 'runtime.cjs')) as Record<Namespace, object>)[namespace]);

const valueOf = (namespace: Namespace, name: string): string =>
  `runtime.${namespace}.${name} ?? missingExport(runtime, '${name}')`;

const write = (file: string, lines: string[]): void => fs.writeFileSync(file, `${lines.join('\n')}\n`);

export function writeCommonJsThinFiles(): void {
  for (const [file, namespace] of Object.entries(NAMESPACES))
    write(path.join(DIST, `${file}.cjs`), [
      `'use strict';`,
      `const runtime = ${SLOT} ?? require('./runtime.cjs');`,
      `const missingExport = (...args) => require('./older-runtime.cjs').missingExport(...args);`,
      ...namesOf(namespace).map((name) => `exports.${name} = ${valueOf(namespace, name)};`),
    ]);
}

export function writeModuleThinFiles(folder: string): void {
  for (const [file, namespace] of Object.entries(NAMESPACES))
    write(path.join(folder, `${file}.mjs`), [
      `import { missingExport, runtime } from './runtime.mjs';`,
      ...namesOf(namespace).map((name) => `export const ${name} = ${valueOf(namespace, name)};`),
      // In Node, `import decaflog from 'decaflog'` gives all exports, and a bundle should do as its source does.
      `export default { ${namesOf(namespace).join(', ')} };`,
    ]);
}
