// The files that hand out the runtime's exports. Each name is spelt out, since that is how Node and bundlers find them.
import fs from 'node:fs';
import path from 'node:path';
import { DIST, SLOT } from './layout';

const PARTS = { index: 'api', tooling: 'tooling' } as const;

type Part = (typeof PARTS)[keyof typeof PARTS];

const namesOf = (part: Part): string[] =>
  Object.keys((require(path.join(DIST, 'runtime.cjs')) as Record<Part, object>)[part]);

const valueOf = (part: Part, name: string): string => `runtime.${part}.${name} ?? missingExport(runtime, '${name}')`;

const write = (file: string, lines: string[]): void => fs.writeFileSync(file, `${lines.join('\n')}\n`);

export function writeCommonJsThinFiles(): void {
  for (const [file, part] of Object.entries(PARTS))
    write(path.join(DIST, `${file}.cjs`), [
      `'use strict';`,
      `const runtime = ${SLOT} ?? require('./runtime.cjs');`,
      `const missingExport = (...args) => require('./older-runtime.cjs').missingExport(...args);`,
      ...namesOf(part).map((name) => `exports.${name} = ${valueOf(part, name)};`),
    ]);
}

export function writeModuleThinFiles(folder: string): void {
  for (const [file, part] of Object.entries(PARTS))
    write(path.join(folder, `${file}.mjs`), [
      `import { missingExport, runtime } from './runtime.mjs';`,
      ...namesOf(part).map((name) => `export const ${name} = ${valueOf(part, name)};`),
      // In Node, `import decaflog from 'decaflog'` gives all exports, and a bundle should do as its source does.
      `export default { ${namesOf(part).join(', ')} };`,
    ]);
}
