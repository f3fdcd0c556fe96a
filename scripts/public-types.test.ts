import { runNode } from '../test-support/child';
import { ROOT, scratch } from '../test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const EXAMPLES = {
  'custom-rewrite-policy': [
    expect.stringMatching(/^Sent a reset link to ([\da-f]{12}) \{email=\1\}$/),
    'No user here {}',
  ],
  'custom-triggering-policy': [
    'import-1.log: Run 1 started, Run 1 finished',
    'import-2.log: Run 2 started, Run 2 finished',
    'import.log: Run 3 started, Run 3 finished',
  ],
  'custom-wrapping-appender': [
    'INFO  Order received',
    'DEBUG Checking the stock',
    'DEBUG Checking the card',
    'ERROR Payment failed',
  ],
  'custom-batching-appender': [
    '204 for INFO Job 1, INFO Job 2',
    '503 for INFO Job 3, INFO Job 4',
    '204 for INFO Job 3, INFO Job 4',
    '204 for INFO Job 5',
  ],
};

/** What a published plugin package does, and the mistakes that the types must catch. */
const LIBRARY = `
  import { attribute, definePlugin, element, LogEvent, type PluginContext } from 'decaflog';

  declare module 'decaflog' {
    interface PluginKinds {
      acmeLabel: { label: string };
    }
  }
  export const attributes = { size: attribute.integer('A size').default(1) };
  export const elements = { labels: element.many('acmeLabel', 'Labels'), script: element.optional('script', 'A script') };
  export const parts = (event: LogEvent, context: PluginContext) =>
    [event.contextData, event.trace, context.node, context.position()] as const;
  export const label = definePlugin({ kind: 'acmeLabel', name: 'Label', create: () => ({ label: 'a' }) });
  export const filter = definePlugin({
    kind: 'filter',
    name: 'Labelled',
    elements,
    create: ({ labels }) => ({ filter: ({ text }) => (text === labels[0]?.label ? 'ACCEPT' : 'DENY') }),
  });

  // @ts-expect-error LogEvent is a type, and has no value at run time.
  void LogEvent;
  // @ts-expect-error There is no such kind.
  element.one('rewritePolcy', '');
  // @ts-expect-error A plugin can take an AppenderRef, but cannot define one.
  definePlugin({ kind: 'appenderRef', name: 'Ref', create: () => ({ name: '', deliver() {} }) });
  // @ts-expect-error A rewrite policy returns an event.
  definePlugin({ kind: 'rewritePolicy', name: 'Wrong', create: () => ({ rewrite: () => 'text' }) });
`;

const folder = scratch({ 'library.ts': LIBRARY });
let description: string;

// The package is installed as a copy, with declarations that are built from the present source.
beforeAll(async () => {
  const installed = path.join(folder, 'node_modules/decaflog');
  fs.unlinkSync(installed);
  fs.cpSync(path.join(ROOT, 'dist'), path.join(installed, 'dist'), { recursive: true });
  fs.copyFileSync(path.join(ROOT, 'package.json'), path.join(installed, 'package.json'));
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(installed, 'node_modules'), 'junction');
  const args = [require.resolve('ts-node/dist/bin'), 'scripts/public-types.ts', path.join(installed, 'dist')];
  const { stdout, stderr, code } = await runNode(ROOT, args);
  expect([code, stderr]).toEqual([0, '']);
  description = stdout;
});

test('the public types match the snapshot; `npm run types:update` accepts a change', () => {
  const snapshot = fs.readFileSync(path.join(ROOT, 'packages/decaflog/public-types.snapshot'), 'utf8');
  expect(description).toBe(snapshot.replaceAll('\r\n', '\n'));
});

test('plugins compile strictly against the packed types, and the examples run', async () => {
  const names = Object.keys(EXAMPLES);
  for (const name of names) fs.cpSync(path.join(ROOT, 'examples', name), path.join(folder, name), { recursive: true });
  const files = ['library.ts', ...names.map((name) => `${name}/main.ts`)].map((file) => path.join(folder, file));
  const program = ts.createProgram(files, {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
    typeRoots: [path.join(ROOT, 'node_modules/@types')],
  });
  // Our declarations are checked too. Those of Node and TypeScript would take most of the time.
  const ours = program.getSourceFiles().filter(({ fileName }) => path.resolve(fileName).startsWith(folder));
  const diagnostics = [...ours.flatMap((file) => program.getSemanticDiagnostics(file)), ...program.emit().diagnostics];
  expect(ours.length).toBeGreaterThan(files.length);
  expect(
    diagnostics.map((each) => `${each.file?.fileName}: ${ts.flattenDiagnosticMessageText(each.messageText, '\n')}`),
  ).toEqual([]);

  for (const [name, lines] of Object.entries(EXAMPLES)) {
    const { stdout, stderr, code } = await runNode(path.join(folder, name), ['main.js']);
    expect({ name, code, stderr, lines: stdout.trim().split(/\r?\n/) }).toEqual({ name, code: 0, stderr: '', lines });
  }
});
