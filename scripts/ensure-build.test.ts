import fs from 'node:fs';
import path from 'node:path';
import { runNode } from '../test-support/child';
import { ROOT, scratch } from '../test-support/scratch';

/** A small project with our real global setup, whose build copies its one source file and counts its runs. */
function project() {
  const copied = [
    'scripts/build-stamp.ts',
    'scripts/ensure-build.ts',
    'scripts/layout.ts',
    'package.json',
    'tsconfig.json',
    'tsconfig.base.json',
  ];
  const folder = scratch({
    ...Object.fromEntries(copied.map((name) => [name, fs.readFileSync(path.join(ROOT, name))])),
    'pnpm-lock.yaml': '',
    'packages/a/src/a.ts': 'one',
    'scripts/build.ts': `import fs from 'node:fs';
      import { withStamp } from './build-stamp';
      void withStamp(async () => {
        fs.appendFileSync('builds', 'x');
        const source = fs.readFileSync('packages/a/src/a.ts', 'utf8');
        fs.mkdirSync('dist', { recursive: true });
        if (source === 'broken') throw new Error('does not compile');
        fs.writeFileSync('dist/runtime.cjs', source);
      });`,
  });
  for (const name of ['ts-node', 'typescript'])
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(folder, 'node_modules', name), 'junction');
  const read = (name: string) => fs.readFileSync(path.join(folder, name), 'utf8');
  return {
    folder,
    edit: (source: string) => fs.writeFileSync(path.join(folder, 'packages/a/src/a.ts'), source),
    setUp: () => runNode(folder, ['-r', 'ts-node/register', '-e', `require('./scripts/ensure-build.ts').default()`]),
    state: () => `${read('dist/runtime.cjs')} after ${read('builds').length}`,
  };
}

test('a run builds once for each change of the source, also beside another run, and fails if the build does', async () => {
  const { folder, edit, setUp, state } = project();
  await Promise.all([setUp(), setUp()]);
  expect(state()).toBe('one after 1');

  edit('broken');
  expect(await setUp()).toMatchObject({ code: 1, stderr: expect.stringContaining('does not compile') });

  // The lock of a run that was killed.
  const dead = await runNode(folder, ['-p', 'process.pid']);
  fs.writeFileSync(path.join(folder, 'node_modules/.cache/decaflog/build-lock'), dead.stdout.trim());
  edit('two');
  await setUp();
  expect(state()).toBe('two after 3');
});
