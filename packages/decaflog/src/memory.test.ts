import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const TEXT = '<PatternLayout pattern="%d %p %c %X %m%n"/>';
const file = (name: string, attributes = '', layout = TEXT) =>
  `<File name="${name}" fileName="${os.devNull}" ${attributes}>${layout}</File>`;

const configuration = (appenders: string) => `<Configuration>
  <Appenders>${appenders}</Appenders>
  <Loggers><Root level="INFO"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

async function run(appenders: string, program: string, flags: string[] = []) {
  const head = `const { Configurator, getLogger, ThreadContext } = require('decaflog'); const log = getLogger('a');`;
  const folder = scratch({ 'log4j2.xml': configuration(appenders), 'main.js': head + program });
  const { stdout, stderr, code } = await runNode(folder, ['--expose-gc', ...flags, 'main.js']);
  expect([code, stderr.replace(/.* routes open, .*; no event is lost\s*/, '')]).toEqual([0, '']);
  return { folder, numbers: JSON.parse(stdout) as number[] };
}

/** Makes `call` in one synchronous loop, and gives the MB that are alive after each tenth of it. */
async function growth(appenders: string, events: number, call: string) {
  const { folder, numbers } = await run(
    appenders,
    `const sizes = [];
    for (let i = 1; i <= ${events}; i++) {
      ${call};
      if (i % ${events / 10} !== 0) continue;
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      sizes.push((heapUsed + arrayBuffers) / 1e6);
    }
    console.log(JSON.stringify(sizes));`,
  );
  return { folder, sizes: numbers };
}

const PLAIN = `log.info('Order {} placed by {}', i, 'alice')`;

describe('memory is flat over 10 million events', () => {
  test.each([
    ['direct', file('out')],
    ['batched', file('out', 'immediateFlush="false"')],
    ['Async', `${file('file', '', '<JsonTemplateLayout/>')}<Async name="out"><AppenderRef ref="file"/></Async>`],
  ])('%s', async (_, appenders) => {
    const { sizes } = await growth(appenders, 10_000_000, PLAIN);
    // That is a ninth of a byte for each event.
    expect(Math.max(...sizes) - sizes[0]!).toBeLessThan(1);
  });

  test('with two million contexts, and 100,000 logger names, context keys and formats', async () => {
    const call = `if (i % 5) ${PLAIN};
      else if (i % 100) ThreadContext.run({ id: i }, () => ${PLAIN});
      else getLogger('com.acme.Service' + i).info({ ['key' + i]: i }, 'Order ' + i + ' {}', 'placed')`;
    const { sizes } = await growth(file('out', 'immediateFlush="false"', '<JsonTemplateLayout/>'), 10_000_000, call);
    // The caches fill and empty all the while; full, they hold about this much.
    expect(Math.max(...sizes) - sizes[0]!).toBeLessThan(10);
  });
});

test('the table of loggers holds no more than 20,000 of them, at under 4 KB each', async () => {
  // The samples do not fall in step with the table's filling and emptying.
  const { sizes } = await growth(file('out'), 190_000, `getLogger('com.acme.Service' + i).info('placed')`);
  expect(Math.max(...sizes)).toBeLessThan(80);
});

test('memory stops growing once Routing has as many routes as it keeps open', async () => {
  const route = `<File name="to-\${ctx:id}" fileName="logs/\${ctx:id}.log" immediateFlush="false">${TEXT}</File>`;
  const routing = `<Routing name="out"><Routes pattern="$\${ctx:id}"><Route>${route}</Route></Routes></Routing>`;
  const { folder, sizes } = await growth(routing, 20_000, `log.info({ id: i }, 'Order {} placed', i)`);
  expect(fs.readdirSync(path.join(folder, 'logs'))).toHaveLength(20_000);
  // At most 4,096 are open, so the table is full by the third tenth.
  expect(Math.max(...sizes) - sizes[2]!).toBeLessThan(3);
});

test('a disabled call allocates nothing once V8 has optimized it', async () => {
  const program = `const { GCProfiler, getHeapStatistics } = require('node:v8');
    function calls(logger, count) {
      for (let i = 0; i < count; i++) logger.debug('Order {} placed by {}', i, 'alice');
    }
    function allocated(logger, count) {
      const profiler = new GCProfiler();
      profiler.start();
      const before = getHeapStatistics().used_heap_size;
      calls(logger, count);
      const after = getHeapStatistics().used_heap_size;
      const size = ({ heapStatistics }) => heapStatistics.usedHeapSize;
      const freed = profiler.stop().statistics.reduce((sum, gc) => sum + size(gc.beforeGC) - size(gc.afterGC), 0);
      return (after - before + freed) / count;
    }
    // The same call is enabled for another logger, so that V8 cannot treat the rest of the method as dead code.
    Configurator.setLevel('verbose', 'DEBUG');
    const enabled = allocated(getLogger('verbose'), 50_000);
    for (let round = 0; round < 20; round++) allocated(log, 100_000);
    console.log(JSON.stringify([enabled, allocated(log, 5_000_000)]));`;
  const { numbers } = await run(file('out'), program, ['--no-concurrent-recompilation', '--no-concurrent-osr']);
  const [bytesIfEnabled, bytesIfDisabled] = numbers;
  expect(bytesIfEnabled).toBeGreaterThan(8);
  expect(bytesIfDisabled).toBeLessThan(0.01);
});
