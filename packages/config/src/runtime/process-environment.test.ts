import fs from 'node:fs';
import path from 'node:path';
import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const LAYOUT = '<PatternLayout pattern="%m%n"/>';
const file = (attributes: string, name = 'a'): string => `<File name="${name}" ${attributes}>${LAYOUT}</File>`;
const routed = (appender: string): string =>
  `<Routing name="a"><Routes pattern="$\${ctx:k:-none}"><Route>${appender}</Route></Routes></Routing>`;
const xml = (appenders: string): string => `<Configuration><Appenders>${appenders}</Appenders>
  <Loggers><Root level="info"><AppenderRef ref="a"/></Root></Loggers></Configuration>`;

/** Runs `body`, that of an async function, beside a log4j2.xml with these appenders. */
async function run(appenders: string, body: string, files: Record<string, string> = {}) {
  const folder = scratch({
    'log4j2.xml': xml(appenders),
    'app.cjs': `const { getLogger, Configurator, LogManager, SystemProperties, ThreadContext } = require('decaflog');
      const { Worker, isMainThread } = require('node:worker_threads');
      const fs = require('node:fs');
      const info = (...args) => getLogger('app').info(...args);
      (async () => { ${body} })();`,
    ...files,
  });
  const result = await runNode(folder, ['--no-warnings', 'app.cjs']);
  expect(result.code).toBe(0);
  return { ...result, folder, read: (name: string) => fs.readFileSync(path.join(folder, name), 'utf8') };
}

describe('process.chdir after the load', () => {
  it('moves neither a later route nor a reload', async () => {
    const { read, stderr } = await run(
      routed(file('fileName="logs/${ctx:k:-none}.log"')),
      `info('1');
       process.chdir('other');
       ThreadContext.put('k', 'x');
       info('2');
       Configurator.reconfigure();
       info('3');`,
      { 'other/keep': '' },
    );
    expect([read('logs/none.log'), read('logs/x.log'), stderr]).toEqual(['1\n', '2\n3\n', '']);
  });

  it.each([
    ['is followed by a child process', `require('node:child_process').fork(__filename)`, ['1\n', '2\n']],
    ['moves no worker thread', `new (require('node:worker_threads').Worker)(__filename)`, ['1\n2\n', '']],
  ])('%s whose module is loaded later still', async (_, start, expected) => {
    const folder = scratch({
      'log4j2.xml': xml(file('fileName="a.log"')),
      'other/log4j2.xml': xml(file('fileName="a.log"')),
      'other/a.log': '',
      'app.cjs': `const first = !process.cwd().endsWith('other');
        require('decaflog').getLogger('app').info(first ? '1' : '2');
        if (first) { process.chdir('other'); ${start}; }`,
    });
    expect(await runNode(folder, ['app.cjs'])).toMatchObject({ code: 0, stderr: '' });
    expect(['a.log', 'other/a.log'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))).toEqual(expected);
  });

  it('does not turn Delete on the new folder', async () => {
    const { folder } = await run(
      `<RollingFile name="a" fileName="logs/a.log" filePattern="logs/a-%i.log">${LAYOUT}
         <SizeBasedTriggeringPolicy size="1"/>
         <DefaultRolloverStrategy><Delete basePath="logs"><IfFileName glob="*.old"/></Delete></DefaultRolloverStrategy>
       </RollingFile>`,
      `info('1'); process.chdir('other'); info('2'); await LogManager.flush();`,
      { 'logs/x.old': '', 'other/logs/x.old': '' },
    );
    expect(['logs/x.old', 'other/logs/x.old'].map((name) => fs.existsSync(path.join(folder, name)))).toEqual([
      false,
      true,
    ]);
  });
});

it('starts in a working folder that was deleted', async () => {
  const { stdout } = await run(
    '',
    `fs.mkdirSync('gone'); process.chdir('gone'); fs.rmdirSync('../gone');
     Configurator.initialize(__dirname + '/console.xml');
     getLogger().info('still here');`,
    { 'console.xml': xml(`<Console name="a">${LAYOUT}</Console>`) },
  );
  expect(stdout).toBe('still here\n');
});

describe('append="false" empties a file once', () => {
  const fresh = file('fileName="a.log" append="false"');
  const old = { 'a.log': 'the last run\n' };

  it.each([
    ['a route over a reload', routed(fresh), `info('1'); Configurator.reconfigure(); info('2');`],
    ['a worker thread', fresh, `if (isMainThread) { info('1'); new Worker(__filename); } else info('2');`],
    [
      'a cluster worker',
      fresh,
      `const cluster = require('node:cluster');
       if (cluster.isPrimary) { info('1'); cluster.fork(); } else { info('2'); cluster.worker.disconnect(); }`,
    ],
  ])('with %s', async (_, appenders, body) => {
    expect((await run(appenders, body, old)).read('a.log')).toBe('1\n2\n');
  });
});

it('keeps the event during which a reload happens', async () => {
  const { read, stderr } = await run(
    file('fileName="a.log"'),
    `info('{}', () => (Configurator.reconfigure(), 1)); info('2');`,
  );
  expect([read('a.log'), stderr]).toEqual(['1\n2\n', '']);
});

it("gives a worker thread its parent's configuration and system properties", async () => {
  const { read } = await run(
    '',
    `if (!isMainThread) return info('worker');
     SystemProperties.set('name', 'chosen');
     Configurator.initialize('other.xml');
     info('main');
     new Worker(__filename);`,
    { 'other.xml': xml(file('fileName="${sys:name}.log"')) },
  );
  expect(read('chosen.log')).toBe('main\nworker\n');
});

it('writes batches while timers are faked', async () => {
  const { stdout } = await run(
    file('fileName="a.log" immediateFlush="false"'),
    `const nextTurn = setImmediate;
     require('node:test').mock.timers.enable();
     info('1');
     nextTurn(() => fs.writeSync(1, fs.readFileSync('a.log')));`,
  );
  expect(stdout).toBe('1\n');
});

it('is not ended by an async supplier that rejects', async () => {
  const { read } = await run(file('fileName="a.log"'), `info('{}', async () => { throw new Error('late'); });`);
  expect(read('a.log')).toBe('[Promise]\n');
});

describe('status messages', () => {
  const manyKeys = `for (let key = 0; key < 200; key++) ThreadContext.run({ k: 'x\\x1b' + key }, () => info('lost'));`;

  it('count the losses of many failing routes in a few lines', async () => {
    const { stderr } = await run(routed(file('fileName="app.cjs/${ctx:k}.log"')), manyKeys);
    const counts = Array.from(stderr.matchAll(/(\d+) events? w\w+ lost/g), ([, count]) => Number(count));
    expect(counts.reduce((sum, count) => sum + count)).toBe(200);
    expect(stderr.split('\n').length).toBeLessThan(15);
  });

  it("report a route's mistake a few times, with no control character of the value", async () => {
    const { stderr } = await run(routed(file('fileName="a.log" bufferSize="${ctx:k}"')), manyKeys);
    expect(stderr).toContain('bufferSize="x?0"');
    expect(stderr.trimEnd().split('\n')).toHaveLength(6);
  });

  it('say where a reload looked when the file is gone', async () => {
    const { stderr } = await run(
      file('fileName="a.log"'),
      `info('1'); fs.rmSync('log4j2.xml'); Configurator.reconfigure();`,
    );
    expect(stderr).toMatch(/^decaflog WARN No configuration was found.* Nothing changes\n$/);
  });

  it("name a folder, and Logback's format, as what they are", async () => {
    const { stderr } = await run(
      '',
      `Configurator.initialize('config'); Configurator.initialize('config/other.xml');`,
      {
        'config/other.xml': '<configuration><appender class="ch.qos.logback.core.ConsoleAppender"/></configuration>',
      },
    );
    expect(stderr).toMatch(/config is a folder[^]*the format of Logback/);
  });

  it('are not cut short by a full pipe', async () => {
    const { stderr } = await run(
      file('fileName="a.log"'),
      `void process.stderr; info('1'); await LogManager.shutdown(); info('x'.repeat(4e6) + 'end');`,
    );
    expect(stderr.slice(-5)).toBe('xend\n');
  });
});
