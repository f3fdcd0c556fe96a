import { describeHost, installHost } from '@decaflog/test-support/hosts';
import { scratch } from '@decaflog/test-support/scratch';
import { transformSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { consoleConfig } from '../fixtures/console-config';

const SITES = `import { getLogger } from 'decaflog';
interface Erased {
  so: 'that the lines of the output differ';
}
const log = getLogger();
class Orders {
  constructor() { log.info('m'); }
  async place() { await null; log.child({}).warn('m'); }
}
function start() { log.info('m'); log.log('INFO', 'm'); }
const logger = log;
logger.error('m');
start();
await new Orders().place();
getLogger(Orders).info('m');
`;

/** Every third request puts nothing, so any entry that it logs has leaked from another request. */
const HANDLER = `
  import { getLogger, ThreadContext } from 'decaflog';
  const pause = (id) => new Promise((resolve) => setTimeout(resolve, id % 4));
  const logIn = async (id) => { await pause(id); ThreadContext.put('user', id); };
  async function work(url) {
    const id = Number(url.split('/').at(-1));
    if (id % 3) ThreadContext.put('id', id);
    if (id % 3) await logIn(id);
    return id;
  }
  async function handle(request) {
    getLogger('app').info(String(await work(request.url)));
    return new Response('');
  }
  async function fail(request) { throw new Error(await work(request.url)); }
  function onError(error) { getLogger('app').info(error.message); return new Response(''); }
  async function visit(port) {
    const get = async (id) => (await fetch('http://127.0.0.1:' + port + '/orders/' + id)).text();
    for (let id = 1; id <= 6; id++) await get(id);
    await Promise.all(Array.from({ length: 24 }, (_, index) => get(7 + index)));
    process.exit();
  }
  const at = { port: 0, hostname: '127.0.0.1' };
  const quietly = { ...at, onListen() {} };`;

const REQUESTS = Array.from({ length: 30 }, (_, index) => index + 1)
  .map((id) => (id % 3 ? `${id} {id=${id}, user=${id}}` : `${id} {}`))
  .sort();

const NODE_HTTP = `
  import http from 'node:http';
  getLogger('app');
  const server = http.createServer((request, response) => handle(request).then(() => response.end()));
  server.listen(0, '127.0.0.1', () => visit(server.address().port));`;

/** The runtime starts the server for a default export itself, so the port is known only inside its `serve`. */
const exported = (runtime: string, port: string): string => `
  const { serve } = ${runtime};
  ${runtime}.serve = (...args) => { const server = serve(...args); visit(server.${port}); return server; };
  class App { #handle = handle; port = 0; hostname = '127.0.0.1'; fetch = (request) => this.#handle(request); }
  export default new App();`;

const RUNTIMES = [
  {
    name: 'Bun',
    version: 'bun@1.5.0',
    command: ['bun'],
    exportCommand: ['bun'],
    // Bun does not report the class of a stack frame.
    methodClass: 'service',
    exported: exported('Bun', 'port'),
    servers: {
      fetch: 'visit(Bun.serve({ ...at, fetch: handle }).port)',
      'an imported serve': `import { serve } from 'bun'; visit(serve({ ...at, fetch: handle }).port)`,
      routes: `visit(Bun.serve({ ...at, routes: { '/up': new Response(''), '/orders/:id': handle } }).port)`,
      'routes by method': `visit(Bun.serve({ ...at, routes: { '/orders/*': { GET: handle } } }).port)`,
      reload: 'const server = Bun.serve({ ...at, fetch: fail }); server.reload({ fetch: handle }); visit(server.port)',
      'the error handler': 'visit(Bun.serve({ ...at, fetch: fail, error: onError }).port)',
      'node:http': NODE_HTTP,
    },
  },
  {
    name: 'Deno',
    version: 'deno@2.9.6',
    command: ['deno', 'run', '-A'],
    exportCommand: ['deno', 'serve', '-A', '--host', '127.0.0.1', '--port', '0'],
    methodClass: 'Orders',
    exported: exported('Deno', 'addr.port'),
    servers: {
      'a handler': 'visit(Deno.serve(quietly, handle).addr.port)',
      'a handler among the options': 'visit(Deno.serve({ ...quietly, handler: handle }).addr.port)',
      'the error handler': 'visit(Deno.serve({ ...quietly, onError }, fail).addr.port)',
      'node:http': NODE_HTTP,
    },
  },
];

for (const { name, version, command, exportCommand, methodClass, servers, exported } of RUNTIMES)
  describeHost(name)(name, () => {
    let programs: string;
    beforeAll(() => void (programs = path.join(installHost(version), '.bin')));

    function run(files: Record<string, string>, main: string, [program, ...args] = command) {
      const cwd = scratch({ 'package.json': '{ "name": "shop", "type": "module" }', ...files });
      const env = { ...process.env, NODE_ENV: '', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
      const options = { cwd, env, encoding: 'utf8', timeout: 30_000 } as const;
      const { stdout, stderr, status, error } = spawnSync(path.join(programs, program!), [...args, main], options);
      expect(error).toBeUndefined();
      return { cwd, status, stderr, lines: stdout.trimEnd().split('\n') };
    }

    const compiled = transformSync(SITES, { loader: 'ts', sourcefile: '../src/service.ts', sourcemap: 'inline' }).code;

    test.each([
      ['src/service.ts', SITES],
      ['dist/service.js', compiled],
    ])('names the logger and the call sites of %s', (main, code) => {
      const { lines, stderr } = run({ 'log4j2.xml': consoleConfig('%c %C.%M %F:%L'), [main]: code }, main);
      expect(stderr).toBe('');
      expect(lines).toEqual([
        'service service.<anonymous> service.ts:12',
        'service service.start service.ts:10',
        'service service.start service.ts:10',
        'service Orders.<init> service.ts:7',
        `service ${methodClass}.place service.ts:8`,
        'Orders service.<anonymous> service.ts:15',
      ]);
    });

    test('keeps the call site once the code is optimised', () => {
      const main = `import { getLogger } from 'decaflog';
        const log = getLogger();
        function often() { log.info('m'); }
        for (let count = 0; count < 20000; count++) often();`;
      const { lines } = run({ 'log4j2.xml': consoleConfig('%M:%L'), 'main.js': main }, 'main.js');
      expect(new Set(lines)).toEqual(new Set(['often:3']));
    });

    test.each(Object.entries(servers))('gives each request its own scope: %s', (_, server) => {
      const { lines, stderr } = run({ 'log4j2.xml': consoleConfig('%m %X'), 'main.js': HANDLER + server }, 'main.js');
      expect(stderr).toBe('');
      expect(lines.sort()).toEqual(REQUESTS);
    });

    test('gives each request of a default export its own scope', () => {
      const files = { 'log4j2.xml': consoleConfig('%m %X'), 'main.js': HANDLER + exported };
      const { lines } = run(files, 'main.js', exportCommand);
      expect(lines.filter((line) => /^\d/.test(line)).sort()).toEqual(REQUESTS);
    });

    test.each([
      ['by itself', '', 0],
      ['by process.exit', 'process.exit(3)', 3],
      ["by the runtime's own means", 'globalThis.Deno ? Deno.exit(3) : process.exit(3)', 3],
      ['by an uncaught error', 'throw new Error("broken")', 1],
      ['by a signal', 'process.kill(process.pid, "SIGTERM"); setInterval(() => {}, 1000)', undefined],
    ])('has written and rolled its files when the process ends %s', (_, finalStep, expectedStatus) => {
      const layout = '<PatternLayout pattern="%m%n" footer="end%n"/>';
      const xml = consoleConfig('%m', {
        batched: `<File name="batched" fileName="batched.log" immediateFlush="false">${layout}</File>`,
        rolling: `<RollingFile name="rolling" fileName="logs/now.log" filePattern="logs/%i.log.gz">
          <PatternLayout pattern="%m%n"/><SizeBasedTriggeringPolicy size="100"/><DefaultRolloverStrategy max="99"/>
        </RollingFile>`,
      });
      const main = `import { getLogger } from 'decaflog';
        for (let line = 0; line < 100; line++) getLogger().info(String(line));
        ${finalStep}`;
      const { cwd, status, lines } = run({ 'log4j2.xml': xml, 'main.js': main }, 'main.js');
      const read = (file: string): Buffer => fs.readFileSync(path.join(cwd, file));
      const text = Array.from({ length: 100 }, (_, line) => `${line}\n`).join('');
      if (expectedStatus !== undefined) expect(status).toBe(expectedStatus);
      expect(lines).toHaveLength(100);
      // Deno emits no `exit` after an uncaught error, so there the events are written but nothing is closed.
      const closes = !(name === 'Deno' && expectedStatus === 1);
      expect(String(read('batched.log'))).toBe(closes ? `${text}end\n` : text);
      if (!closes) return;
      expect(fs.readdirSync(path.join(cwd, 'logs')).sort()).toEqual(['1.log.gz', '2.log.gz', 'now.log']);
      expect(`${gunzipSync(read('logs/1.log.gz'))}${gunzipSync(read('logs/2.log.gz'))}${read('logs/now.log')}`).toBe(
        text,
      );
    });
  });
