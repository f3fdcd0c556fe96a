import { runNode, startNode, until } from '@decaflog/test-support/child';
import { FAST_TIMERS } from '@decaflog/test-support/fast-timers';
import { scratch } from '@decaflog/test-support/scratch';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const xml = (tag: string, attributes = '', layout = `<PatternLayout pattern="${tag} %m%n"/>`) =>
  `<Configuration ${attributes} xmlns:xi="http://www.w3.org/2001/XInclude">
    <Appenders><Console name="out">${layout}</Console></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
  </Configuration>`;
const GOOD = xml('good');
const LAYOUT = '<PatternLayout pattern="good %m%n"/>';
const PROPERTIES = `appender.a.type = Console
appender.a.name = out
appender.a.layout.type = PatternLayout
appender.a.layout.pattern = good %m%n
rootLogger.level = info
rootLogger.appenderRef.a.ref = out
monitorInterval = 1
`;
const upTo = (text: string, word: string): string => text.slice(0, text.indexOf(word));
/** Longer than two checks of a file that is broken or absent. */
const severalChecks = () => new Promise((resolve) => setTimeout(resolve, 700));

/** Runs a program that logs numbered lines until its input ends. */
async function serve(files: Record<string, string>, { env = {}, first = '' } = {}) {
  const app = `${FAST_TIMERS}
    const { Configurator, getLogger } = require('decaflog');
    const log = getLogger('a');
    log.info('first');
    ${first};
    let count = 0;
    setInterval(() => log.info('{}', count++), 50).unref();
    process.stdin.resume();
    console.error('started');`;
  const folder = scratch({ 'app.js': app, ...files });
  const { child, output, done } = startNode(folder, ['app.js'], { env });
  await until(() => output.stderr.includes('started'));
  return {
    output,
    write(name: string, text: string) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      // In one step, so that a check sees only the contents that the test means.
      fs.writeFileSync(path.join(folder, 'next'), text);
      fs.renameSync(path.join(folder, 'next'), path.join(folder, name));
    },
    remove: (name: string) => fs.rmSync(path.join(folder, name)),
    prints: (text: string) => until(() => (output.stdout + output.stderr).includes(text)),
    /** Nothing of ours may keep it alive. */
    async end() {
      child.stdin!.end();
      expect(await done).toMatchObject({ code: 0 });
    },
  };
}

const named = (list: string) => ({ LOG4J_CONFIGURATION_FILE: list });
const including = xml('', '', '<xi:include href="layout.xml"/>');

test.concurrent.each([
  ['is not well-formed', { 'log4j2.xml': GOOD.slice(0, 150) }, {}, 'log4j2.xml', GOOD],
  ['is absent', {}, {}, 'config/log4j2.properties', PROPERTIES],
  ['is named and absent', {}, named('conf/my.xml'), 'conf/my.xml', GOOD],
  [
    'is cut at a line end',
    { 'log4j2.properties': upTo(PROPERTIES, 'rootLogger.app') },
    {},
    'log4j2.properties',
    PROPERTIES,
  ],
  ['has misspelt its only appender', { 'log4j2.xml': GOOD.replaceAll('Console', 'Consol') }, {}, 'log4j2.xml', GOOD],
  ['includes an absent file', { 'log4j2.xml': including }, {}, 'layout.xml', LAYOUT],
  ['lacks a merged file', { 'a.xml': xml('base') }, named('a.xml,b.xml'), 'b.xml', GOOD],
])('a configuration that %s at the start is picked up once it is fixed', async (_, files, env, name, text) => {
  const service = await serve(files, { env });
  service.write(name, text);
  await service.prints('good ');
  await service.end();
});

test.concurrent('a broken file is reported once for each content, and a fixed one is not watched further', async () => {
  const service = await serve({ 'log4j2.xml': '<Configuration>' }, { first: `Configurator.setRootLevel('INFO')` });
  service.write('log4j2.xml', '<Configuration><Loggers>');
  await service.prints('the old one stays');
  const { stdout, stderr } = service.output;
  await severalChecks();
  expect(service.output.stderr).toBe(stderr);
  await until(() => service.output.stdout.length > stdout.length);
  service.write('log4j2.xml', GOOD);
  await service.prints('good ');
  service.write('log4j2.xml', xml('later'));
  await severalChecks();
  expect(service.output.stdout).not.toContain('later');
  await service.end();
});

test.concurrent.each([
  `Configurator.initialize({ xml: ${JSON.stringify(xml('chosen'))} })`,
  `Configurator.initialize('absent.xml')`,
  `require('decaflog').LogManager.shutdown()`,
])('a file that appears does not override %s', async (first) => {
  const service = await serve({}, { first });
  service.write('log4j2.xml', GOOD);
  await severalChecks();
  expect(service.output.stdout).not.toContain('good');
  service.write('absent.xml', xml('chosen'));
  if (first.includes('initialize')) await service.prints('chosen ');
  await service.end();
});

test.concurrent('a broken configuration from a pipe is not read again', async () => {
  const folder = scratch();
  execFileSync('mkfifo', [path.join(folder, 'pipe')]);
  const app = `${FAST_TIMERS} require('decaflog').getLogger('a').info('x'); setTimeout(() => console.log('alive'), 700)`;
  const done = runNode(folder, ['-e', app], { env: named('pipe'), timeout: 60_000 });
  await fs.promises.writeFile(path.join(folder, 'pipe'), '<Configuration>');
  expect(await done).toMatchObject({ stdout: 'alive\n', code: 0 });
});

const WATCHED = xml('good', 'monitorInterval="1"');
const OVERRIDE = 'rootLogger.level = info\n';
const fallingBack = WATCHED.replace(/<Console.*<\/Console>/, '<xi:include href="out.xml"><xi:fallback/></xi:include>');

test.concurrent.each([
  ['cut', { 'log4j2.properties': PROPERTIES }, {}, 'log4j2.properties', upTo(PROPERTIES, 'rootLogger.app')],
  ['emptied', { 'log4j2.properties': PROPERTIES }, {}, 'log4j2.properties', ''],
  ['missing', { 'log4j2.xml': WATCHED }, {}, 'log4j2.xml', undefined],
  ['merged and missing', { 'a.xml': WATCHED, 'b.xml': xml('good') }, named('a.xml,b.xml'), 'b.xml', undefined],
  [
    'merged and cut',
    {
      'a.xml': xml('base').replace('"info"', '"off"'),
      'b.properties': upTo(PROPERTIES, 'root') + 'monitorInterval = 1\n' + OVERRIDE,
    },
    named('a.xml,b.properties'),
    'b.properties',
    upTo(PROPERTIES, 'root'),
  ],
  [
    'included and missing',
    { 'log4j2.xml': fallingBack, 'out.xml': `<Console name="out">${LAYOUT}</Console>` },
    {},
    'out.xml',
    undefined,
  ],
])('a file that is %s for a while loses no event, and is watched on', async (_, files, env, name, text) => {
  const service = await serve(files, { env });
  if (text === undefined) service.remove(name);
  else service.write(name, text);
  await service.prints('the old one stays');
  service.write(name, files[name].replace('good', 'next'));
  await service.prints('next ');
  await service.end();
  const numbers = service.output.stdout.match(/(?<=^(good|next) )\d+$/gm)!.map(Number);
  expect(numbers).toEqual(numbers.map((_, index) => index));
});

test.concurrent(
  'a properties file is watched until its monitorInterval is 0, not until that line is gone',
  async () => {
    const service = await serve({ 'log4j2.properties': PROPERTIES });
    service.write('log4j2.properties', upTo(PROPERTIES, 'monitor').replace('good', 'second'));
    await service.prints('second ');
    service.write('log4j2.properties', PROPERTIES.replace('good', 'third').replace('= 1', '= 0'));
    await service.prints('third ');
    service.write('log4j2.properties', PROPERTIES.replace('good', 'fourth'));
    await severalChecks();
    expect(service.output.stdout).not.toContain('fourth');
    await service.end();
  },
);

test.concurrent('a reload that includes a file which is not there yet waits for it', async () => {
  const service = await serve({ 'log4j2.xml': xml('old', 'monitorInterval="1"') });
  service.write('log4j2.xml', including);
  await service.prints('the old one stays');
  service.write('layout.xml', LAYOUT);
  await service.prints('good ');
  await service.end();
});
