import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { load } from '../runtime/load';

const CLI = path.join(ROOT, 'dist/cli.cjs');
const rootTo = (name: string): string => `<Root level="INFO"><AppenderRef ref="${name}"/></Root>`;

const xmlOf = (appenders: string, loggers = '', top = ''): string =>
  `<Configuration>${top}<Appenders>${appenders}</Appenders><Loggers>${loggers}<Root level="INFO"/></Loggers></Configuration>`;

/** It builds and never starts, so no path of these tests is written to. */
function build(content: string, env: Record<string, string> = {}) {
  const messages: string[] = [];
  Object.assign(process.env, env);
  try {
    load([{ file: 'log4j2.xml', content, remote: false }], (_, message) => messages.push(message));
    return { messages: [...new Set(messages)] };
  } finally {
    for (const name in env) delete process.env[name];
  }
}

const file = (name: string): string => `<File name="a" fileName="${name}"/>`;
const routed = (appender: string): string =>
  `<Routing name="r"><Routes pattern="$\${ctx:t}"><Route>${appender}</Route></Routes></Routing>`;
const rolling = (conditions: string, { policy = '<TimeBasedTriggeringPolicy/>', date = '%d', base = 'logs' } = {}) =>
  `<RollingFile name="a" fileName="logs/a.log" filePattern="logs/a-${date}-%i.log">${policy}
    <DefaultRolloverStrategy><Delete basePath="${base}">${conditions}</Delete></DefaultRolloverStrategy></RollingFile>`;
const age = (text: string): string => `<IfLastModified age="${text}"/>`;
const saying = (...words: string[]) => words.map((each) => expect.stringContaining(each));

describe('an empty variable', () => {
  const env = { EMPTY: '', ROOTED: '/var/log' };
  const property = '<Properties><Property name="dir">${env:EMPTY:-logs}</Property></Properties>';

  test.each([
    file('${env:EMPTY}/app.log'),
    file('${dir}/app.log'),
    file('/${env:EMPTY}/app.log'),
    file('${env:UNSET:-${env:EMPTY}}${sys:file.separator}a/app.log'),
    '<File name="a"><fileName>${dir}/app.log</fileName></File>',
    routed(file('${dir}/${ctx:t}.log')),
    rolling(age('1d')).replace('logs/a-', '$$${env:EMPTY}/a-'),
    rolling(age('1d'), { base: '${dir}/archive' }),
  ])('is named for %s', (appender) => {
    expect(build(xmlOf(appender, '', property), env).messages).toEqual(saying('because ${env:EMPTY} is empty'));
  });

  test.each([
    '${env:EMPTY:-}/var/log/app.log',
    '${env:UNSET:-}/var/log/app.log',
    '${env:EMPTY}app.log',
    'logs/${env:EMPTY}/app.log',
    '${env:ROOTED}/${env:EMPTY}/app.log',
    '/${env:EMPTY}var/app.log',
  ])('is no mistake in %s', (name) => expect(build(xmlOf(file(name)), env).messages).toEqual([]));

  test.each([(appender: string) => appender, routed])('never gives Delete the root folder', async (place) => {
    const xml = xmlOf(place(rolling(age('1d'), { base: '${env:EMPTY}/' })));
    expect(build(xml, env).messages[0]).toContain('basePath is "/", because ${env:EMPTY} is empty');
    // `explain` builds a route as an event does, and starts nothing.
    const folder = scratch({ 'log4j2.xml': xml.replace('<Root level="INFO"/>', rootTo(place === routed ? 'r' : 'a')) });
    const { stderr } = await runNode(folder, [CLI, 'explain', '--message', 'x', '--level', 'ERROR'], { env });
    expect(stderr).toContain('<Delete> is left out');
  });
});

test.each([
  [file('~/logs/app.log'), 1],
  [file('~app/logs/app.log'), 1],
  [file('${env:TILDE}/app.log'), 1],
  [routed(file('~/${ctx:t}.log')), 1],
  [rolling(age('1d'), { base: '~' }), 1],
  [file('~app.log'), 0],
  [file('logs/~/app.log~'), 0],
])('a tilde in %s gets %i warnings', (appender, count) => {
  expect(build(xmlOf(appender), { TILDE: '~' }).messages).toEqual(saying(...Array(count).fill('${sys:user.home}')));
});

test.each([
  ['com.acme.*', 'write "com.acme"'],
  ['com.acme.Order*', 'write "com.acme"'],
  ['com.*.orders', 'write "com"'],
  ['com.acme.', 'write "com.acme"'],
  ['*', 'use <Root>'],
])('the logger name %s gets a warning', (name, fix) => {
  expect(build(xmlOf('', `<AsyncLogger name="${name}" level="DEBUG"/>`)).messages).toEqual(saying(fix));
});

describe('an age', () => {
  const size = '<SizeBasedTriggeringPolicy/>';
  const cron = (schedule: string) => `<CronTriggeringPolicy schedule="${schedule}"/>`;

  test.each([
    [rolling(age('30m')), 'is 30 minutes, and an archive covers 1 day'],
    [rolling(age('6m'), { policy: size }), 'for months write "180d", and for minutes "PT6M"'],
    [rolling(age('6M'), { policy: size, date: '' }), 'is 6 minutes, so'],
    [rolling(age('12m'), { date: '%d{yyyyMMddHH}' }), 'covers 1 hour'],
    [rolling(age('12h'), { policy: '<TimeBasedTriggeringPolicy interval="7"/>' }), 'covers 7 days'],
    [rolling(age('1h'), { policy: cron('0 0 0 * * ?'), date: '' }), 'write a longer age'],
    [rolling(`<IfAny><IfLastModified><age>3m</age></IfLastModified></IfAny>`), 'is 3 minutes'],
    [routed(rolling(age('3m')).replaceAll('logs/a', 'logs/${ctx:t}')), 'is 3 minutes'],
  ])('far below the period gets a warning: %s', (appender, words) => {
    expect(build(xmlOf(appender)).messages).toEqual(saying(words));
  });

  test.each([
    rolling(age('1d')),
    rolling(age('12h')),
    rolling(age('0s')),
    rolling(age('PT30M')),
    rolling(age('7d'), { date: '%d{yyyy-MM}' }),
    rolling(age('30m'), { date: '%d{yyyyMMddHHmm}' }),
    rolling(age('30m'), { policy: size, date: '' }),
    rolling(age('30m'), { policy: cron('0 0/5 * * * ?') }),
    rolling(`<IfNot>${age('5m')}</IfNot>`),
  ])('gets none in %s', (appender) => expect(build(xmlOf(appender)).messages).toEqual([]));

  test.each([age('P1M'), `<IfAny>${age('P1M')}${age('90d')}</IfAny>`])('%s deletes nothing', async (condition) => {
    const appender = rolling(`<IfFileName glob="old"/>${condition}`, { policy: size.replace('/', ' size="1"/') });
    const xml = xmlOf(appender).replace('<Root level="INFO"/>', rootTo('a'));
    const folder = scratch({ 'log4j2.xml': xml, 'logs/old': 'x' });
    fs.utimesSync(path.join(folder, 'logs/old'), new Date(0), new Date(Date.now() - 86_400_000));
    const app = `const log = require('decaflog').getLogger('a'); log.info('one'); log.info('two')`;
    const { stderr } = await runNode(folder, ['-e', app]);
    expect(stderr).toMatch(/age="P1M".*ambiguous.*"30d".*"PT1M"[^]*<Delete> is left out/);
    expect(fs.readdirSync(path.join(folder, 'logs'))).toEqual(
      expect.arrayContaining(['old', expect.stringMatching(/-1\.log$/)]),
    );
  });
});

test('check has a rule for each, and tree prints them too', async () => {
  const appenders = [file('~/a.log'), file('${env:EMPTY}/b.log'), file('${sys:dir}/c.log'), rolling(age('3m'))];
  const named = appenders.map((each, index) => each.replace('name="a"', `name="a${index}"`));
  const folder = scratch({ 'log4j2.xml': xmlOf(named.join('\n'), '<Logger name="a.*"/>') });
  const env = { EMPTY: '', DECAFLOG_OPTS: '-Ddir=C:\\Program Files\\app' };
  const args = [CLI, 'check', '--format', 'json', '--ignore', 'unused-appender'];
  const { findings } = JSON.parse((await runNode(folder, args, { env })).stdout);
  const rules = ['load', 'tilde-path', 'empty-variable', 'windows-path', 'short-age', 'logger-wildcard'];
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
  const { stderr } = await runNode(folder, [CLI, 'tree'], { env });
  expect(rules.filter((rule) => !stderr.includes(rule))).toEqual([]);
});

test.each([
  [{ DECAFLOG_OPTS: '-Dlog4j2.configurationFile=C:\\Program Files\\log4j2.xml' }, 'ends at a space'],
  [{ LOG4J_CONFIGURATION_FILE: '~/log4j2.xml' }, 'does not exist; only a shell takes ~'],
])('a configuration that is not found through %j says why', async (env, words) => {
  const { stderr } = await runNode(scratch(), ['-e', `require('decaflog').getLogger('a').info('x')`], { env });
  expect(stderr).toContain(words);
});

test.each([{ LOG_DIR: '' }, { DECAFLOG_OPTS: '-Dlog.dir=' }])('our own files stay in logs/ with %j', async (env) => {
  const folder = scratch();
  await runNode(folder, [CLI, 'init']);
  for (const name of ['log4j2.xml', path.join(ROOT, 'configs/rolling-file.xml')]) {
    const { stdout, stderr } = await runNode(folder, [CLI, 'tree', name], { env });
    expect([stdout, stderr]).toEqual([expect.stringContaining('RollingFile logs/app.log'), '']);
  }
});
