import { runNode } from '@decaflog/test-support/child';
import path from 'node:path';

const run = (folder: string, file: string) =>
  runNode(path.join(__dirname, folder), [require.resolve('ts-node/dist/bin'), file]);

test('debug-one-user logs DEBUG for one user, with lines of the TypeScript source', async () => {
  const { stdout, stderr, code } = await run('debug-one-user', 'server.ts');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout.match(/(?<=^\S+ )(DEBUG|INFO ) \[.*/gm)!.sort()).toEqual([
    'DEBUG [User1] orders (server.ts:17) Looking up the cart for /order',
    'DEBUG [User1] orders (server.ts:19) The cart holds [tea, milk]',
    'INFO  [User1] orders (server.ts:20) Order placed',
    'INFO  [User2] orders (server.ts:20) Order placed',
    'INFO  [User3] orders (server.ts:20) Order placed',
  ]);
  expect(stdout).toMatch(/Dropped by level INFO of Root/);
});

test('custom-plugin uses its own filter and converter', async () => {
  expect(await run('custom-plugin', 'main.ts')).toMatchObject({
    stdout: '[.] Job 1 done\n[.] Job 4 done\n[.] Job 7 done\n[!] The queue is empty\n',
    stderr: '',
  });
});
