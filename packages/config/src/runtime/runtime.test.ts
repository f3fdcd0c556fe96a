import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { Configurator, getLogger } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const toConsole = (tag: string, attributes = '') => `<Configuration ${attributes}>
  <Appenders><Console name="out"><PatternLayout pattern="${tag} %m%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;
const APP = `const log = require('decaflog').getLogger('a'); log.info('info'); log.error('error');`;
const run = (files: Record<string, string>, env = {}) =>
  runNode(scratch({ 'app.js': APP, ...files }), ['app.js'], { env });

describe('finding the file', () => {
  const files = {
    'log4j2-test.xml': toConsole('test'),
    'src/main/resources/log4j2.xml': toConsole('main'),
    'log4j2-spring.xml': toConsole('spring'),
    'other.xml': toConsole('other'),
  };

  test.each([
    [{}, 'main'],
    [{ NODE_ENV: 'test' }, 'test'],
    [{ LOG4J_CONFIGURATION_FILE: 'other.xml' }, 'other'],
    [{ DECAFLOG_OPTS: '-Dlog4j2.configurationFile=other.xml,log4j2-spring.xml' }, 'spring'],
  ])('with %j', async (env, tag) => {
    expect(await run(files, env)).toMatchObject({ stdout: `${tag} info\n${tag} error\n`, stderr: '' });
  });

  test('with none, errors go to the console and one line says where we looked', async () => {
    const { stdout, stderr } = await run({});
    expect(stdout).toMatch(/^\S+Z main ERROR error\n$/);
    expect(stderr).toMatch(/^decaflog WARN No configuration was found.*log4j2\.xml.*src.main.resources.*\n$/);
  });

  test('a malformed file is reported with its line, and the service goes on', async () => {
    const { stdout, stderr, code } = await run({ 'log4j2.xml': '<Configuration>\n<Loggers>\n</Configuration>' });
    expect([code, stdout]).toEqual([0, expect.stringMatching(/ERROR error\n$/)]);
    expect(stderr).toMatch(/^decaflog ERROR \S+log4j2\.xml:3:\d+: /);
  });
});

test('status and dest direct our own messages', async () => {
  const faulty = (attributes: string) => toConsole('x', attributes).replace('<Root ', '<Root additivity="maybe" ');
  expect((await run({ 'log4j2.xml': faulty('') })).stderr).toMatch(/WARN .*maybe/);
  expect((await run({ 'log4j2.xml': faulty('status="error"') })).stderr).toBe('');
  expect((await run({ 'log4j2.xml': faulty('dest="out"') })).stdout).toMatch(/WARN .*maybe/);
  const folder = scratch({ 'app.js': APP, 'log4j2.xml': faulty('dest="own/status.log"') });
  await runNode(folder, ['app.js']);
  expect(fs.readFileSync(path.join(folder, 'own/status.log'), 'utf8')).toMatch(/WARN .*maybe/);
});

describe('monitorInterval', () => {
  const toList = (level: string) => `<Configuration monitorInterval="1">
    <Appenders><List name="list"/></Appenders>
    <Loggers><Root level="${level}"><AppenderRef ref="list"/></Root></Loggers>
  </Configuration>`;
  const start = (file: string) => {
    const { status } = configure(toList('off'));
    Configurator.initialize(file);
    return { status, log: getLogger('a') };
  };

  test('notices an atomic rename, keeps the old configuration while the file is broken, and recovers', async () => {
    const folder = scratch({ 'log4j2.xml': toList('info'), next: toList('debug') });
    const file = path.join(folder, 'log4j2.xml');
    const { status, log } = start(file);
    fs.renameSync(path.join(folder, 'next'), file);
    await until(() => log.isDebugEnabled());
    fs.writeFileSync(file, toList('trace').slice(0, 90));
    await until(() => status.length >= 2);
    expect(status).toEqual([expect.stringMatching(/log4j2.xml:\d+:\d+: /), expect.stringMatching(/the old one stays/)]);
    expect([log.isDebugEnabled(), log.isTraceEnabled()]).toEqual([true, false]);
    fs.writeFileSync(file, toList('trace'));
    await until(() => log.isTraceEnabled());
  });

  test('notices a symlink swap, as Kubernetes does it', async () => {
    const folder = scratch({ 'v1/log4j2.xml': toList('info'), 'v2/log4j2.xml': toList('debug') });
    const at = (name: string) => path.join(folder, name);
    fs.symlinkSync('v1', at('..data'));
    fs.symlinkSync('..data/log4j2.xml', at('log4j2.xml'));
    const { status, log } = start(at('log4j2.xml'));
    fs.symlinkSync('v2', at('..data_tmp'));
    fs.renameSync(at('..data_tmp'), at('..data'));
    fs.rmSync(at('v1'), { recursive: true });
    await until(() => log.isDebugEnabled());
    expect(status).toEqual([]);
  });

  test('watches the files of MonitorResources too', async () => {
    const folder = scratch({ 'key.pem': 'old' });
    const [file, key] = [path.join(folder, 'log4j2.xml'), path.join(folder, 'key.pem')];
    const resources = `<MonitorResources><MonitorResource uri="${pathToFileURL(key)}"/></MonitorResources>`;
    fs.writeFileSync(file, toList('info').replace('<Appenders>', `${resources}<Appenders>`));
    const { status } = start(file);
    const before = Configurator.getAppender('list');
    fs.writeFileSync(key, 'new');
    await until(() => Configurator.getAppender('list') !== before);
    expect(status).toEqual([]);
  });

  test('does nothing for a file that is written again unchanged', async () => {
    const file = path.join(scratch({ 'log4j2.xml': toList('info') }), 'log4j2.xml');
    start(file);
    const before = Configurator.getAppender('list');
    fs.writeFileSync(file, toList('info'));
    await new Promise((resolve) => setTimeout(resolve, 1400));
    expect(Configurator.getAppender('list')).toBe(before);
  });
});

test('reconfigure keeps the old configuration if a properties file is cut short', () => {
  const head = 'appender.l.type = List\nappender.l.name = list\n';
  const file = path.join(scratch({ 'log4j2.properties': `${head}rootLogger.level = debug\n` }), 'log4j2.properties');
  const { status } = configure(toConsole('x'));
  Configurator.initialize(file);
  fs.writeFileSync(file, head);
  Configurator.reconfigure();
  expect(getLogger('a').isDebugEnabled()).toBe(true);
  expect(status.at(-1)).toMatch(/the old one stays/);
});

test('100 reloads under load lose and repeat no line, and leave open files and timers flat', async () => {
  const folder = scratch({
    'log4j2.xml': `<Configuration monitorInterval="30">
      <Appenders>
        <File name="direct" fileName="direct.log" append="false"><PatternLayout pattern="%m%n"/></File>
        <RollingFile name="rolling" fileName="batched.log" filePattern="batched-%d{yyyy}.log">
          <PatternLayout pattern="%m%n"/><CronTriggeringPolicy schedule="0 0 0 1 1 ?"/>
        </RollingFile>
        <Async name="async"><AppenderRef ref="rolling"/></Async>
      </Appenders>
      <Loggers><Root level="info"><AppenderRef ref="direct"/><AppenderRef ref="async"/></Root></Loggers>
    </Configuration>`,
    'app.js': `
      const timers = new Set();
      require('node:async_hooks').createHook({
        init: (id, type) => type === 'Timeout' && timers.add(id),
        destroy: (id) => timers.delete(id),
      }).enable();
      const { Configurator, getLogger } = require('decaflog');
      const turn = () => new Promise(setImmediate);
      const count = async () => (await turn(), await turn(), {
        files: require('node:fs').readdirSync('/dev/fd').length,
        timers: timers.size,
        listeners: process.eventNames().reduce((sum, name) => sum + process.listenerCount(name), 0),
      });
      (async () => {
        const log = getLogger('a');
        const counts = [];
        for (let line = 0; line < 10000; line++) {
          log.info('{}', line);
          if (line % 100 === 50) Configurator.reconfigure();
          if (line % 170 === 0) await turn();
          if (line === 200 || line === 9999) counts.push(await count());
        }
        console.log(JSON.stringify(counts));
      })();`,
  });
  const { stdout, stderr } = await runNode(folder, ['app.js']);
  expect(stderr).toBe('');
  const [early, late] = JSON.parse(stdout);
  expect(late).toEqual(early);
  const expected = Array.from({ length: 10000 }, (_, line) => `${line}\n`).join('');
  for (const name of ['direct.log', 'batched.log'])
    expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe(expected);
});
