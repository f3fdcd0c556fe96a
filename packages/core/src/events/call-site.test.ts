import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { transformSync } from 'esbuild';
import { withPattern } from '../layouts/pattern/fixtures/with-pattern';

const XML = `<Configuration>
  <Appenders><Console name="out"><PatternLayout pattern="%l%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

const SOURCE = `import { getLogger } from 'decaflog';
interface Erased {
  so: 'that the lines of the output differ';
}
const log = getLogger('app');
class Orders {
  constructor() { log.info('m'); }
  async place() { await null; log.info('m'); }
}
function start() { log.info('m'); }
log.info('m');
start();
start();
void new Orders().place();
`;
const EXPECTED = [
  'service.<anonymous>(service.ts:11)',
  'service.start(service.ts:10)',
  'service.start(service.ts:10)',
  'Orders.<init>(service.ts:7)',
  'Orders.place(service.ts:8)',
];

async function run(files: Record<string, string>, ...args: string[]): Promise<string[]> {
  const { stdout, stderr } = await runNode(scratch({ 'log4j2.xml': XML, ...files }), args);
  expect(stderr).toBe('');
  return stdout.trim().split(/\r?\n/);
}

const compile = (format: 'cjs' | 'esm', sourcemap: 'inline' | 'external') =>
  transformSync(SOURCE, { loader: 'ts', sourcefile: 'src/service.ts', format, sourcemap });

describe.each([
  ['cjs', 'out.cjs'],
  ['esm', 'out.mjs'],
] as const)('compiled to %s', (format, file) => {
  test.each([[[]], [['--enable-source-maps']]])('with a map beside it and the flags %j', async (flags) => {
    const { code, map } = compile(format, 'external');
    const files = { [file]: `${code}//# sourceMappingURL=maps/out.map\n`, 'maps/out.map': map };
    expect(await run(files, ...flags, file)).toEqual(EXPECTED);
  });

  test('with an inline map', async () => {
    expect(await run({ [file]: compile(format, 'inline').code }, file)).toEqual(EXPECTED);
  });
});

test('under ts-node', async () => {
  const files = { 'service.ts': SOURCE, 'tsconfig.json': '{"compilerOptions":{"module":"node16","target":"es2022"}}' };
  const tsNode = require.resolve('ts-node/register/transpile-only', { paths: [ROOT] });
  expect(await run(files, '-r', tsNode, 'service.ts')).toEqual(EXPECTED);
});

test.each(['missing.map', 'broken.map', '.'])('with the unusable map "%s", the file itself is named', async (map) => {
  const files = {
    'out.js': `require('decaflog').getLogger('a').info('m');\n//# sourceMappingURL=${map}`,
    'broken.map': '{',
  };
  expect(await run(files, 'out.js')).toEqual(['out.<anonymous>(out.js:1)']);
});

test('with Error frozen, the line still has its location', async () => {
  const files = { 'out.js': "Object.freeze(Error); require('decaflog').getLogger('a').info('m'); console.log('end')" };
  expect(await run(files, 'out.js')).toEqual(['out.<anonymous>(out.js:1)', 'end']);
});

test('a method that is assigned under a computed name has that name', async () => {
  const files = {
    'out.js': `class Orders {} const define = (name, method) => (Orders.prototype[name] = method);
      define('save', function () { require('decaflog').getLogger('a').info('m'); });
      new Orders().save();`,
  };
  expect(await run(files, 'out.js')).toEqual(['Orders.save(out.js:2)']);
});

test("a timer's anonymous callback is not named after the property that holds it", async () => {
  const files = { 'out.js': "setTimeout(() => require('decaflog').getLogger('a').info('m'))" };
  expect(await run(files, 'out.js')).toEqual(['out.<anonymous>(out.js:1)']);
});

test("an inherited method names the object's class, and Error is left as it was", () => {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const { log, lines } = withPattern('%C.%M %F');
  class Base {
    run(): void {
      log.info('m');
    }
  }
  class Derived extends Base {}
  for (const each of [new Base(), new Derived(), new Base()]) each.run();
  expect(lines()).toEqual(['Base', 'Derived', 'Base'].map((name) => `${name}.run call-site.test.ts`));
  expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([prepareStackTrace, stackTraceLimit]);
});
