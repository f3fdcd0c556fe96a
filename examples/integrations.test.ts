import { runNode } from '@decaflog/test-support/child';
import path from 'node:path';

async function run(folder: string, args = [require.resolve('ts-node/dist/bin'), 'main.ts']) {
  const { stdout, ...rest } = await runNode(path.join(__dirname, folder), args);
  return { ...rest, lines: stdout.trimEnd().split(/\r?\n/) };
}

test.each(['express', 'koa', 'hono', 'fastify', 'nest'])('%s ties both lines to the request', async (name) => {
  const { lines, stderr, code } = await run(name);
  expect([code, stderr]).toEqual([0, '']);
  expect(lines.slice(-2)).toEqual([
    'INFO  [r-1 User1] com.acme.orders Order placed',
    expect.stringMatching(/^INFO {2}\[r-1 User1\] http.access POST \/orders 201 \d+ ms$/),
  ]);
});

test('opentelemetry has ids inside the span only', async () => {
  const { lines } = await run('opentelemetry');
  expect(lines).toEqual([expect.stringMatching(/^INFO {2}\[\w{32} \w{16}\] Order placed$/), 'INFO  [ ] Idle']);
});

test('register logs the console, a warning and the error that ends it', async () => {
  const { lines, code } = await run('register', ['--import', 'decaflog/register', 'main.js']);
  expect(code).toBe(1);
  expect(lines.slice(0, 4)).toEqual([
    'INFO  console Order 7 placed',
    'WARN  process Warning: The cart is nearly full',
    'FATAL process Uncaught exception',
    'Error: card declined',
  ]);
});

test('redaction masks each secret and leaves the object alone', async () => {
  const { lines } = await run('redaction');
  expect(lines.map((line) => line.replace(/^.*? login /, ''))).toEqual([
    "Signing in with { user: 'User1', password: '[REDACTED]' } {}",
    `event="login" request="{ headers: { Authorization: '[REDACTED]' } }" {}`,
    'Signed in {token=[REDACTED]}',
    'The form still has 6 characters {}',
  ]);
});

test('testing passes its two concurrent tests', async () => {
  const { lines, code } = await run('testing');
  expect([code, lines]).toEqual([0, expect.arrayContaining([expect.stringMatching(/\bpass 2\b/)])]);
});
