import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const source = fs.readFileSync(path.join(__dirname, 'closeable-thread-context.ts'), 'utf8');
const declarations = ts
  .transpileDeclaration(source, {})
  .outputText.replace(/^import .*ContextEntries.*$/m, 'type ContextEntries = object;');

test.each([
  [['es2020'], `const context = CloseableThreadContext.put('a', 1).push('b'); context.close();`],
  [['es2020', 'esnext.disposable'], `{ using context = CloseableThreadContext.put('a', 1).push('b'); }`],
])("the types compile with the lib %j and without Node's own", (lib, code) => {
  const folder = scratch({
    'closeable.d.ts': declarations,
    'app.ts': `import { CloseableThreadContext } from './closeable'; ${code}`,
  });
  const program = ts.createProgram([path.join(folder, 'app.ts')], {
    lib: lib.map((name) => `lib.${name}.d.ts`),
    types: [],
    strict: true,
    skipDefaultLibCheck: true,
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});
