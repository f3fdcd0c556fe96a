import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import esbuild from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import manifest from '../../../package.json';

/** Each of these is kept in every later release. */
const EXPORTS = {
  console: ['asConsole'],
  express: ['requestLogger'],
  fastify: ['fastifyLogger', 'requestLogger'],
  hono: ['requestLogger'],
  koa: ['requestLogger'],
  lambda: ['withLogging'],
  nest: ['nestLogger'],
  opentelemetry: ['useTraceContext'],
  pino: ['asPino'],
  register: [],
  testing: ['captureLogs'],
};
const SUBPATHS = Object.keys(EXPORTS);

/** Puts a copy of the package under `folder`, with its dependencies and without its optional peers. */
function install(folder: string): void {
  const home = path.join(folder, 'node_modules/decaflog');
  fs.rmSync(home, { force: true });
  fs.cpSync(path.join(ROOT, 'dist'), path.join(home, 'dist'), { recursive: true });
  fs.copyFileSync(path.join(ROOT, 'package.json'), path.join(home, 'package.json'));
  for (const name of Object.keys(manifest.dependencies))
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(folder, 'node_modules', name), 'junction');
}

test('the subpaths export just these names, to import and require, with no framework installed', async () => {
  expect(Object.keys(manifest.exports).filter((key) => /^\.\/\w+$/.test(key))).toEqual(
    SUBPATHS.map((name) => `./${name}`),
  );
  expect(Object.keys(manifest.typesVersions['*'])).toEqual(SUBPATHS);
  const folder = scratch({
    'main.js': `(async () => {
      const found = {};
      for (const name of ${JSON.stringify(SUBPATHS)}) {
        const imported = await import('decaflog/' + name);
        found[name] = Object.entries(require('decaflog/' + name)).map(([key, value]) => imported[key] === value && key).sort();
      }
      process.stdout.write(JSON.stringify(found));
    })()`,
  });
  install(folder);
  expect(JSON.parse((await runNode(folder, ['main.js'])).stdout)).toEqual(EXPORTS);
});

describe('a minified bundle, with node_modules removed', () => {
  // YAML, a zone and a legacy charset each need a library that is loaded late.
  const FILES = {
    'main.mjs': `
      ${SUBPATHS.map((name) => `import 'decaflog/${name}';`).join('\n')}
      import { getLogger, ThreadContext } from 'decaflog';
      for (let index = 0; index < 20; index++) ThreadContext.run({ index }, () => getLogger('app').info('€ {}', index));
      console.log('done');`,
    'log4j2.xml': `<Configuration><Appenders>
      <RollingFile name="file" fileName="logs/app.log" filePattern="logs/app-%i.log.gz">
        <PatternLayout pattern="%d{yyyy}{Europe/Paris} %c %m %X{index}\\n" charset="windows-1252"/>
        <SizeBasedTriggeringPolicy size="100"/>
      </RollingFile>
    </Appenders></Configuration>`,
    'loggers.yaml': 'Configuration: { Loggers: { Root: { level: info, AppenderRef: { ref: file } } } }',
  };

  const withEsbuild = (options: esbuild.BuildOptions) => async (folder: string) => {
    const common = { absWorkingDir: folder, entryPoints: ['main.mjs'], bundle: true, minify: true };
    const { warnings } = await esbuild.build({ ...common, platform: 'node', logLevel: 'silent', ...options });
    expect(warnings).toEqual([]);
  };

  async function withWebpack(folder: string): Promise<void> {
    const options = {
      mode: 'production',
      target: 'node',
      entry: './main.mjs',
      output: { path: folder, filename: 'out.cjs' },
    };
    const { stdout, stderr } = await runNode(folder, [
      '-e',
      `require(${JSON.stringify(require.resolve('webpack'))})(${JSON.stringify(options)}, (error, stats) =>
        console.log(JSON.stringify(stats.toJson({ all: false, errors: true, warnings: true }))))`,
    ]);
    const { errors, warnings } = JSON.parse(stdout);
    expect([errors, stderr]).toEqual([[], '']);
    const messages: string[] = warnings.map(({ message }: Error) => message);
    expect(messages.filter((message) => !/Can't resolve '(kafkajs|nodemailer)/.test(message))).toEqual([]);
  }

  const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

  test.each([
    ['esbuild', 'out.cjs', withEsbuild({ outfile: 'out.cjs' })],
    ['esbuild as an ES module', 'out.mjs', withEsbuild({ outfile: 'out.mjs', format: 'esm', banner: { js } })],
    ['webpack', 'out.cjs', withWebpack],
  ])('by %s logs and rolls with gzip', async (_, output, bundle) => {
    const folder = scratch(FILES);
    install(folder);
    await bundle(folder);
    fs.rmSync(path.join(folder, 'node_modules'), { recursive: true });
    const env = { LOG4J_CONFIGURATION_FILE: 'log4j2.xml,loggers.yaml', NODE_PATH: '' };
    expect(await runNode(folder, [output], { env })).toMatchObject({ code: 0, stdout: '', stderr: '' });

    const read = (name: string) => fs.readFileSync(path.join(folder, 'logs', name));
    const archives = fs
      .readdirSync(path.join(folder, 'logs'))
      .filter((name) => name.endsWith('.gz'))
      .sort();
    const text = Buffer.concat([...archives.map((name) => gunzipSync(read(name))), read('app.log')]).toString('latin1');
    const expected = Array.from({ length: 20 }, (_, index) => `app \x80 ${index} ${index}\n`).join('');
    expect(archives.length).toBeGreaterThan(1);
    expect(text.replace(/^\d{4} /gm, '')).toBe(`${expected}console done \n`);
  });
});

test('two copies in one process share context, open files, captures and the console', async () => {
  const copy = `require('decaflog/register');
    module.exports = { ...require('decaflog'), ...require('decaflog/testing'), file: require.resolve('decaflog') };`;
  const folder = scratch({
    'a/index.js': copy,
    'b/index.js': copy,
    // Opened twice, this file would be emptied twice and have two headers.
    'log4j2.xml': `<Configuration>
      <Appenders><File name="file" fileName="app.log" append="false" immediateFlush="false">
        <PatternLayout pattern="%m %X{id}," header="[" footer="]"/>
      </File></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
    </Configuration>`,
    'main.js': `
      const a = require('./a');
      a.getLogger('a').info('first');
      const b = require('./b');
      a.ThreadContext.run({ id: 7 }, () => b.getLogger('b').info('second'));
      process.emitWarning('once');
      const capture = (one, other, text) => one.captureLogs(async () => other.getLogger('c').debug(await text));
      Promise.all([capture(a, b, 'x'), capture(b, a, 'y')]).then((all) =>
        process.stdout.write([a.file !== b.file, ...all.flat().map(({ text }) => text)].join()));`,
  });
  for (const name of ['a', 'b']) install(path.join(folder, name));
  expect(await runNode(folder, ['main.js'])).toMatchObject({ stdout: 'true,x,y', stderr: '' });
  expect(fs.readFileSync(path.join(folder, 'app.log'), 'utf8')).toBe('[first ,second 7,Warning: once ,]');
});
