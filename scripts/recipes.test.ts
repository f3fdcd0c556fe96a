// Runs each recipe of docs/recipes.md as it appears on the page, and checks what the text around it promises.
import { runNode, startNode, until } from '../test-support/child';
import { followPage } from '../test-support/follow-page';
import { codeBlocksBySection } from '../test-support/markdown';
import { ROOT } from '../test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const MB = 1024 * 1024;
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

const recipes = codeBlocksBySection('docs/recipes.md');
recipes.delete('');
const tested = new Set<string>();

/** Gives `check` a new project with the recipe's files, after comparing any output that the page shows. */
function testRecipe(title: string, promise: string, check: (folder: string) => Promise<void>): void {
  tested.add(title);
  test(`${title}: ${promise}`, async () => {
    const blocks = recipes.get(title)!;
    const { folder, commands } = await followPage(blocks);
    expect(commands).toBe(blocks.filter(({ language }) => language === 'text').length);
    await check(folder);
  });
}

const withLogger = (code: string) => [
  '-e',
  `const { getLogger, LogManager, ThreadContext } = require('decaflog'); const log = getLogger('shop'); ${code}`,
];

const linesOf = (output: string) => output.trimEnd().split(/\r?\n/);

function edit(folder: string, file: string, change: (content: string) => string): void {
  fs.writeFileSync(path.join(folder, file), change(fs.readFileSync(path.join(folder, file), 'utf8')));
}

/** Creates a sparse file in logs/, which has the given size but takes up no disk space. */
function createLog(folder: string, name: string, bytes: number, ageMillis: number): void {
  const file = path.join(folder, 'logs', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, '');
  fs.truncateSync(file, bytes);
  const time = new Date(Date.now() - ageMillis);
  fs.utimesSync(file, time, time);
}

/** Runs `code`, and lists the files that are then in logs/. The date in a new archive's name becomes DATE. */
async function logsAfter(folder: string, code: string): Promise<string[]> {
  expect(await runNode(folder, withLogger(code))).toMatchObject({ stderr: '', code: 0 });
  const names = fs.readdirSync(path.join(folder, 'logs'));
  return names.map((name) => name.replace(/\d{4}-\d\d-\d\d/, 'DATE')).sort();
}

test('every recipe has a test', () => {
  expect([...tested]).toEqual([...recipes.keys()]);
});

test.each([...recipes.keys()])('%s: decaflog check has no complaint', async (title) => {
  const { folder } = await followPage(recipes.get(title)!.filter(({ language }) => language === 'xml'));
  const { stdout, code } = await runNode(folder, [path.join(ROOT, 'dist/cli.cjs'), 'check', '--strict']);
  expect({ stdout, code }).toEqual({ stdout: expect.stringMatching(/^No /), code: 0 });
});

testRecipe('DEBUG for one user', 'follows an HTTP request, and the user can change at run time', async (folder) => {
  const { child, output, done } = startNode(
    folder,
    withLogger(`
      const server = require('http').createServer(async (request, response) => {
        ThreadContext.put('loginId', request.url.slice(1));
        await require('timers/promises').setTimeout(5);
        log.trace('trace');
        log.debug('debug');
        response.end();
      });
      server.listen(0, '127.0.0.1', () => console.log(server.address().port));`),
  );
  try {
    await until(() => output.stdout.includes('\n'));
    const url = `http://127.0.0.1:${parseInt(output.stdout)}`;
    const requestAll = () => Promise.all(['User1', 'User2', 'User3'].map((user) => fetch(`${url}/${user}`)));
    await requestAll();
    edit(folder, 'log4j2.xml', (xml) => xml.replace('User1', 'User2'));
    await until(async () => (await requestAll()) && output.stdout.includes('User2'));
  } finally {
    child.kill();
  }
  const { stdout, stderr } = await done;
  expect([...new Set(linesOf(stdout).slice(1))]).toEqual(['DEBUG [User1] debug', 'DEBUG [User2] debug']);
  expect(stderr).toBe('');
});

testRecipe('DEBUG for failed requests', 'an HTTP request needs no run', async (folder) => {
  const program = `
    const http = require('http');
    const server = http.createServer(({ url }, response) => {
      log.debug(url);
      if (url === '/bad') log.error('failed');
      response.end();
    });
    server.listen(0, '127.0.0.1', async () => {
      for (const url of ['/good', '/bad']) await fetch('http://127.0.0.1:' + server.address().port + url);
      server.close().closeAllConnections();
    });`;
  expect(await linesAfter(folder, program)).toEqual(['DEBUG [] /bad', 'ERROR [] failed']);
});

testRecipe('Keep 7 days or 1 GB', 'a rollover at 100 MB deletes archives older than 7 days', async (folder) => {
  createLog(folder, 'app-younger.log.gz', 1, 7 * DAY - HOUR);
  createLog(folder, 'app-older.log.gz', 1, 7 * DAY + HOUR);
  createLog(folder, 'other.log.gz', 1, 30 * DAY);
  createLog(folder, 'app.log', 100 * MB - 10, 0);
  expect(await logsAfter(folder, `log.info('passes 100 MB');`)).toEqual([
    'app-older.log.gz',
    'app-younger.log.gz',
    'app.log',
    'other.log.gz',
  ]);
  expect(await logsAfter(folder, `log.info('rolls over');`)).toEqual([
    'app-DATE-1.log.gz',
    'app-younger.log.gz',
    'app.log',
    'other.log.gz',
  ]);
});

testRecipe('Keep 7 days or 1 GB', 'the daily rollover deletes the oldest archives beyond 1 GB', async (folder) => {
  createLog(folder, 'other.log.gz', 2048 * MB, 0);
  createLog(folder, 'app-a.log.gz', 512 * MB, 1 * DAY);
  createLog(folder, 'app-b.log.gz', 511 * MB, 2 * DAY);
  // Together with the small new archive, this one takes the total just past 1,024 MB.
  createLog(folder, 'app-c.log.gz', 1 * MB, 3 * DAY);
  createLog(folder, 'app-d.log.gz', 1, 4 * DAY);
  const overnight = `log.info('today'); const { now } = Date; Date.now = () => now() + ${DAY + HOUR}; log.info('next');`;
  expect(await logsAfter(folder, overnight)).toEqual([
    'app-DATE-1.log.gz',
    'app-a.log.gz',
    'app-b.log.gz',
    'app.log',
    'other.log.gz',
  ]);
});

testRecipe('JSON in a container', 'each event is one line, and a kill loses none', async (folder) => {
  const program = withLogger(`
    ThreadContext.run({ requestId: 'r-1' }, () => log.debug('two\\nlines'));
    log.error('failed', new Error('declined'));
    console.log('from the console');
    process.kill(process.pid, 'SIGKILL');`);
  const { stdout } = await runNode(folder, ['--import', 'decaflog/register', ...program], {
    env: { LOG_LEVEL: 'DEBUG', SERVICE_NAME: undefined },
  });
  expect(linesOf(stdout).map((line) => JSON.parse(line) as object)).toMatchObject([
    { 'log.level': 'DEBUG', message: 'two\nlines', requestId: 'r-1', 'service.name': 'app' },
    { message: 'failed', 'error.stack_trace': expect.stringMatching(/^Error: declined\s+at /) },
    { 'log.logger': 'console', message: 'from the console' },
  ]);
});

testRecipe('Mask secrets', 'masks nested keys, context data and errors, and changes no object', async (folder) => {
  const program = withLogger(`
    const request = { headers: { Authorization: 's3cret', COOKIE: 's3cret' }, body: { oldPasswordHash: 's3cret' } };
    log.info('Received {}', request);
    ThreadContext.run({ token: 's3cret' }, () => log.error('Failed', new Error('Bad key sk-s3cret')));
    console.error(request.headers.Authorization);`);
  const { stdout, stderr } = await runNode(folder, program);
  expect(stdout).not.toContain('s3cret');
  expect(stdout.match(/\[REDACTED\]/g)).toHaveLength(5);
  expect(stderr.trim()).toBe('s3cret');
});

testRecipe('Quiet a library', "applies to a package's unnamed loggers, and to no similar name", async (folder) => {
  const library = path.join(folder, 'node_modules/billing');
  fs.mkdirSync(library);
  fs.writeFileSync(path.join(library, 'package.json'), '{ "name": "billing" }');
  fs.writeFileSync(
    path.join(library, 'index.js'),
    `const log = require('decaflog').getLogger(); log.info('Polling'); log.warn('Retrying');`,
  );
  const { stdout } = await runNode(folder, withLogger(`require('billing'); getLogger('billings').info('Kept');`));
  expect(linesOf(stdout)).toEqual(['WARN  billing.index - Retrying', 'INFO  billings - Kept']);
});

testRecipe('Drop health checks', 'drops passing checks, and keeps failing ones and other requests', async (folder) => {
  const express = fs.realpathSync(path.join(ROOT, 'examples/node_modules/express'));
  fs.symlinkSync(express, path.join(folder, 'node_modules/express'), 'junction');
  edit(folder, 'app.mjs', (code) => `${code}app.post('/health', (request, response) => response.sendStatus(503));`);
  const { child, output, done } = startNode(folder, ['app.mjs'], { env: { PORT: '0' } });
  try {
    await until(() => output.stdout.includes('\n'));
    const url = `http://127.0.0.1:${/port (\d+)/.exec(output.stdout)![1]}`;
    for (const route of ['/health', '/ready?full=1', '/orders', '/health/db']) await (await fetch(url + route)).text();
    await fetch(`${url}/health`, { method: 'POST' });
    await until(() => output.stdout.includes('POST'));
  } finally {
    child.kill();
  }
  expect(linesOf((await done).stdout.replace(/ \d+ ms/g, '')).slice(1)).toEqual([
    'INFO  http.access - GET /orders 200',
    'INFO  http.access - GET /health/db 404',
    'ERROR http.access - POST /health 503',
  ]);
});

testRecipe('Drop health checks', "inside Root, the filters also drop the application's own lines", async (folder) => {
  edit(folder, 'log4j2.xml', (xml) => xml.replace(/(<Filters>.*<\/Filters>)(.*<Root .*?>)/s, '$2$1'));
  const program = `for (const path of ['/health', '/orders']) ThreadContext.run({ path }, () => log.info(path));`;
  expect(linesOf((await runNode(folder, withLogger(program))).stdout)).toEqual(['INFO  shop - /orders']);
});

/** Runs `code` in the recipe's project, which must not complain, and returns the lines that it prints. */
async function linesAfter(folder: string, code: string): Promise<string[]> {
  const { stdout, stderr } = await runNode(folder, withLogger(code));
  expect(stderr).toBe('');
  return linesOf(stdout);
}

testRecipe(
  'Keep one trace in ten',
  'with ACCEPT, a tenth of the traces get DEBUG and all keep INFO',
  async (folder) => {
    edit(folder, 'log4j2.xml', (xml) => xml.replace('"INFO"/>', '"DEBUG" onMatch="ACCEPT" onMismatch="NEUTRAL"/>'));
    const program = `for (let id = 0; id < 1000; id++) ThreadContext.run({ trace_id: id }, () => (log.debug('a'), log.info('b')));`;
    const lines = await linesAfter(folder, program);
    const debugLines = lines.filter((line) => line.startsWith('DEBUG')).length;
    expect([Math.round(debugLines / 50) * 50, lines.length - debugLines]).toEqual([100, 1000]);
  },
);

testRecipe('Limit a repeated message', 'messages that are built with + are not duplicates', async (folder) => {
  expect(await linesAfter(folder, `for (let id = 0; id < 9; id++) log.warn('No order ' + id);`)).toHaveLength(9);
});

testRecipe('Quiet loggers by pattern', 'the whole name must match', async (folder) => {
  const program = `for (const name of ['a.sql', 'a.sql.pool', 'a.nosql']) getLogger(name).info('x');`;
  expect(await linesAfter(folder, program)).toEqual(['INFO  a.sql.pool - x', 'INFO  a.nosql - x']);
});

testRecipe('Ignore closed connections', 'drops the error of a connection that is really reset', async (folder) => {
  const program = `
    const net = require('net');
    const server = net.createServer((socket) => {
      socket.on('error', (error) => (log.error('Lost', error), console.log(error.code), server.close()));
      socket.resume().write('hello');
    });
    server.listen(0, '127.0.0.1', () => {
      const client = net.connect(server.address().port, '127.0.0.1').on('data', () => client.resetAndDestroy());
    });`;
  expect(await linesAfter(folder, program)).toEqual(['ECONNRESET']);
});

testRecipe('DEBUG for flagged requests', 'a regex narrows it to certain values', async (folder) => {
  edit(folder, 'log4j2.xml', (xml) => xml.replace('key="ticket"', '$& regex="SUP-[0-9]+"'));
  const program = `for (const ticket of ['SUP-7', 'SUP-7x']) ThreadContext.run({ ticket }, () => log.trace('x'));`;
  expect(await linesAfter(folder, program)).toEqual(['TRACE [SUP-7] x']);
});
