import { freePort } from '@decaflog/core/testing';
import { runNode, startNode, until } from '@decaflog/test-support/child';
import { describeHost, installHost } from '@decaflog/test-support/hosts';
import { install } from '@decaflog/test-support/install';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const NEXT = 'node_modules/next/dist/bin/next';
const HOST = '127.0.0.1';
const MINUTES = 60_000;

const FILES = {
  'package.json': '{ "name": "shop", "private": true }',
  // These are the settings that docs/bundlers.md and docs/locations.md recommend.
  'next.config.js': `module.exports = {
    output: 'standalone',
    outputFileTracingIncludes: { '/*': ['./log4j2.xml'] },
    turbopack: {
      rules: {
        '*.{js,jsx,ts,tsx}': { condition: { not: 'foreign' }, loaders: ['decaflog/locations/loader'] },
      },
    },
    webpack(config) {
      config.plugins.push(require('decaflog/locations/plugin').webpackLocations());
      return config;
    },
  };`,
  'log4j2.xml': `<Configuration>
    <Appenders><Console name="out"><PatternLayout pattern="from the file: %c %m %X %l%n"/></Console></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
  </Configuration>`,
  'app/api/route.js': `
    import { getLogger, ThreadContext } from 'decaflog';
    const log = getLogger('route');
    async function logIn(user) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      if (user) ThreadContext.put('user', user);
    }
    export async function GET(request) {
      await logIn(new URL(request.url).searchParams.get('user'));
      log.info('handled');
      return new Response(request.headers.get('x-edge'));
    }`,
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/page.js': `
    import { getLogger } from 'decaflog';
    import Button from './button';
    export const dynamic = 'force-dynamic';
    export default function Page() {
      getLogger('page').info('rendered');
      return <Button />;
    }`,
  // Next.js refuses a server action that uses `this`.
  'app/actions.js': `'use server';
    import { getLogger } from 'decaflog';
    export async function buy() {
      getLogger('action').info('bought');
    }`,
  // This file is also bundled for the browser.
  'app/button.js': `'use client';
    import { getLogger } from 'decaflog';
    import { buy } from './actions';
    export default function Button() {
      return <button onClick={() => buy(getLogger('button').info('clicked'))}>Buy</button>;
    }`,
  'middleware.js': `
    import { getLogger, ThreadContext } from 'decaflog';
    import { NextResponse } from 'next/server';
    export const config = { matcher: '/api' };
    export function middleware(request) {
      return ThreadContext.run({ search: request.nextUrl.search }, async () => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        getLogger('edge').info('passed {}', { on: true });
        return NextResponse.next({ request: { headers: new Headers({ 'x-edge': typeof EdgeRuntime }) } });
      });
    }`,
};

function createApp(): string {
  const folder = scratch(FILES);
  // Turbopack does not follow symlinks that lead outside the project.
  const host = installHost('next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1');
  fs.cpSync(host, path.join(folder, 'node_modules'), { recursive: true, verbatimSymlinks: true });
  install(folder);
  // Turbopack traces the loader's imports too, so its parsers must be copies inside the project.
  for (const name of ['acorn', '@babel/parser']) {
    fs.rmSync(path.join(folder, 'node_modules', name), { force: true });
    fs.cpSync(fs.realpathSync(path.join(ROOT, 'node_modules', name)), path.join(folder, 'node_modules', name), {
      recursive: true,
    });
  }
  return folder;
}

const optionsWith = (env: Record<string, string>) => ({
  env: { NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', NODE_PATH: '', ...env },
  timeout: 5 * MINUTES,
});

/** Starts a server, sends it its first three requests, and checks what it logged. */
async function expectToServe(folder: string, args: string[], mode: string): Promise<void> {
  const PORT = String(await freePort());
  const { child, output, done } = startNode(folder, args, optionsWith({ PORT, HOSTNAME: HOST, NODE_ENV: mode }));
  const get = async (target: string) => (await fetch(`http://${HOST}:${PORT}${target}`)).text();
  try {
    await until(() => output.stdout.includes('Ready') || child.exitCode !== null);
    expect([await get('/api?user=ann'), await get('/api')]).toEqual(['string', 'string']);
    expect(await get('/')).toContain('<button>Buy</button>');
  } finally {
    child.kill();
    await done;
  }
  expect(output.stdout.match(/(?<=from the file: ).*/g)).toEqual([
    'route handled {user=ann} route.GET(route.js:10)',
    'route handled {} route.GET(route.js:10)',
    'page rendered {} page.Page(page.js:6)',
  ]);
  expect(output.stdout.match(/(?<=INFO +edge - ).*/g)).toEqual([
    'passed { on: true } {search=?user=ann}',
    'passed { on: true } {search=}',
  ]);
  expect(output.stdout + output.stderr).not.toContain('decaflog/');
}

describeHost('Next.js').each(['--turbopack', '--webpack'])('Next.js with %s', (bundler) => {
  let folder: string;
  beforeAll(() => void (folder = createApp()), 5 * MINUTES);

  test('in dev', () => expectToServe(folder, [NEXT, 'dev', bundler, '-H', HOST], 'development'), 5 * MINUTES);

  describe('once it is built', () => {
    let built: Awaited<ReturnType<typeof runNode>>;
    beforeAll(async () => {
      built = await runNode(folder, [NEXT, 'build', bundler], optionsWith({ NODE_ENV: 'production' }));
    }, 5 * MINUTES);

    test('the build prints no warning about decaflog', () => {
      expect(built).toMatchObject({ code: 0 });
      expect(built.stdout + built.stderr).not.toMatch(/decaflog[/ ]|with warnings/);
    });

    test('in start', () => expectToServe(folder, [NEXT, 'start', '-H', HOST], 'production'));

    test('standalone, away from the project', async () => {
      const away = scratch();
      fs.rmSync(path.join(away, 'node_modules'), { recursive: true });
      fs.cpSync(path.join(folder, '.next/standalone'), away, { recursive: true, verbatimSymlinks: true });
      await expectToServe(away, ['server.js'], 'production');
    });
  });
});
