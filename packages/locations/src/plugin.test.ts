import { runNode } from '@decaflog/test-support/child';
import { install } from '@decaflog/test-support/install';
import { ROOT } from '@decaflog/test-support/scratch';
import { transformSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { generatedProgram } from './fixtures/generated-code';
import { linesOf, project } from './fixtures/programs';

const load = (name: string): string =>
  `require(${JSON.stringify(require.resolve(name, { paths: [__dirname, ROOT] }))})`;
const VITE = pathToFileURL(path.join(__dirname, '../node_modules/vite/dist/node/index.js')).href;

/** Each bundles main.mjs into out/main.cjs, with a source map that the bundle does not name. */
const BUNDLERS = {
  esbuild: (options = '') => `${load('esbuild')}.build({
    entryPoints: ['main.mjs'], outfile: 'out/main.cjs', bundle: true, minify: true, platform: 'node', logLevel: 'error',
    sourcemap: 'external', external: ['decaflog'], plugins: [esbuildLocations()], ${options} })`,
  Rollup: () => `${load('rollup')}
    .rollup({ input: 'main.mjs', external: ['decaflog', 'node:events'], plugins: [rollupLocations()] })
    .then((bundle) => bundle.write({ file: 'out/main.cjs', format: 'cjs', sourcemap: 'hidden' }))`,
  Vite: () => `import('${VITE}').then(({ build }) => build({
    logLevel: 'error', plugins: [rollupLocations()], ssr: { external: ['decaflog'] },
    build: { ssr: 'main.mjs', outDir: 'out', minify: true, sourcemap: 'hidden',
      rollupOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } } } }))`,
  webpack: () => `require('node:util').promisify(${load('webpack')})({
    mode: 'production', target: 'node', entry: './main.mjs', devtool: 'hidden-source-map',
    output: { path: process.cwd() + '/out', filename: 'main.cjs' }, externals: { decaflog: 'commonjs decaflog' },
    plugins: [webpackLocations()] }).then(({ compilation }) => compilation.errors.forEach((error) => console.error(error)))`,
};

const bundle = (folder: string, script: string) =>
  runNode(
    folder,
    [
      '-e',
      `const { esbuildLocations, rollupLocations, webpackLocations } = require('decaflog/locations/plugin'); ${script}`,
    ],
    { env: { NODE_PATH: '' } },
  );

const HEADER = `import { getLogger } from 'decaflog'; import Emitter from 'node:events'; const log = getLogger('a');`;

/** A file that was compiled earlier, and has a source map. */
const COMPILED = transformSync(`${HEADER}\ninterface Erased {\n}\nfunction early(): void { log.info('m') }\nearly();`, {
  loader: 'ts',
  sourcefile: 'compiled.ts',
  sourcemap: 'inline',
}).code;

describe('a bundle prints the same locations as its source', () => {
  const files = {
    'main.mjs': `import './compiled.mjs'; import './src/generated.mjs'; import './src/throws.mjs';`,
    'compiled.mjs': COMPILED,
    'src/generated.mjs': generatedProgram(HEADER, 'plain', 15),
    'src/throws.mjs': `const other = { info() {} };\nother.info(); other.info(globalThis.failure = Error());`,
  };
  let expected: string[];
  beforeAll(async () => void (expected = await linesOf(project(files), 'main.mjs')));

  test.each(Object.entries(BUNDLERS))('with %s', async (_, script) => {
    const folder = project(files);
    expect(await bundle(folder, script())).toMatchObject({ code: 0, stderr: '' });
    expect(expected.length).toBeGreaterThan(100);
    // An ES module's promise callbacks and immediates run in another order than those of a CommonJS file.
    expect((await linesOf(folder, 'out/main.cjs')).sort()).toEqual([...expected].sort());

    const output = path.join(folder, 'out/main.cjs');
    for (const file of [output, `${output}.map`])
      expect(fs.readFileSync(file, 'utf8')).not.toContain(path.basename(folder));
    fs.appendFileSync(output, '\nconsole.log(failure.stack)\n//# sourceMappingURL=main.cjs.map');
    expect((await linesOf(folder, '--enable-source-maps', output)).join()).toContain('throws.mjs:2:47');
  });
});

const TYPED = {
  'main.mjs': `import './orders.ts'; import './view.tsx';`,
  'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "jsx": "react", "jsxFactory": "h" } }',
  'orders.ts': `${HEADER}
    enum State { Open }
    const traced = (..._: unknown[]): void => {};
    class Orders<T> {
      constructor(private readonly logger = log) { this.logger.info('made'); }
      @traced place(@traced id: T): void { (<typeof log>this.logger)!.info('placed {}', State.Open); }
    }
    new Orders<number>().place(1);`,
  'view.tsx': `${HEADER}
    const h = (_: string, props: { onClick(): void }) => props;
    function View() { log.info('rendered'); return <a onClick={() => log.info('clicked')} />; }
    View().onClick();`,
};

test.each([
  ['esbuild', BUNDLERS.esbuild],
  ['Vite', BUNDLERS.Vite],
])('%s reads TypeScript, decorators and JSX', async (_, script) => {
  const folder = project(TYPED);
  expect(await bundle(folder, script())).toMatchObject({ code: 0, stderr: '' });
  expect(await linesOf(folder, 'out/main.cjs')).toEqual([
    'made Orders.<init>(orders.ts:5)',
    'placed 0 Orders.place(orders.ts:6)',
    'rendered view.View(view.tsx:3)',
    'clicked view.<anonymous>(view.tsx:3)',
  ]);
});

test('without the parser for TypeScript, the build fails and says what to install', async () => {
  const folder = project(TYPED);
  install(folder);
  const { code, stderr } = await bundle(folder, BUNDLERS.esbuild());
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm install @babel/parser@7')]);
});

test.each([
  ['node', 'm Base.run(main.mjs:2)'],
  ['browser', 'INFO  a - m'],
])('a bundle that contains the build for the platform %s works', async (platform, line) => {
  const folder = project({
    'main.mjs': `import { getLogger } from 'decaflog';
      class Base { run() { getLogger('a').info('m'); } }
      class Derived extends Base {}
      new Derived().run();`,
  });
  expect(await bundle(folder, BUNDLERS.esbuild(`external: [], platform: '${platform}'`))).toMatchObject({ code: 0 });
  expect(await linesOf(folder, 'out/main.cjs')).toEqual([line]);
});
