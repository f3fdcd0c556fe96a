import { READ_PROPERTIES, TEMPLATE_SETTINGS } from '@decaflog/core/environment';
import { jsonTemplateLayout } from '@decaflog/core/formats';
import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const config = (pattern: string, status = 'warn') => `<Configuration status="${status}">
  <Appenders><Console name="out"><PatternLayout pattern="${pattern}%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

async function run(env: Record<string, string>, code = '', files: Record<string, string> = {}) {
  const start = `const { Configurator, getLogger, SystemProperties, ThreadContext } = require('decaflog');`;
  const folder = scratch({ 'log4j2.xml': config('%m'), 'app.js': `${start} ${code}; getLogger('a');`, ...files });
  const { stdout, stderr } = await runNode(folder, ['app.js'], { env });
  return { stdout, messages: stderr.split('\n').slice(0, -1) };
}

describe('log4j2.messageFactory', () => {
  const calls = `const log = getLogger('a'); log.info('{} %,d {0}', 1234); log.info('100% alone')`;

  test.each([
    ['org.apache.logging.log4j.message.ParameterizedMessageFactory', '1234 %,d {0}'],
    ['StringFormatterMessageFactory', '{} 1,234 {0}'],
  ])('%s decides how values are filled in', async (name, line) => {
    expect(await run({ LOG4J_MESSAGE_FACTORY: name }, calls)).toEqual({
      stdout: `${line}\n100% alone\n`,
      messages: [],
    });
  });

  test('MessageFormat is loaded from the built package, and calls suppliers', async () => {
    const env = { LOG4J_MESSAGE_FACTORY: 'MessageFormatMessageFactory' };
    expect(await run(env, `getLogger('a').info('{1} {0}', () => 1234.5, 'x')`)).toEqual({
      stdout: 'x 1,234.5\n',
      messages: [],
    });
  });

  test("Log4j's own rules take no value for a field, and report what is left over", async () => {
    const env = { LOG4J_MESSAGE_FACTORY: 'ParameterizedMessageFactory' };
    const code = `getLogger('a').info('port %s', 3000); getLogger('a').info('placed', { id: 7 })`;
    expect(await run(env, code, { 'log4j2.xml': config('%m %X') })).toEqual({
      stdout: 'port %s {}\nplaced {}\n',
      messages: [expect.stringContaining('"port %s" has no place'), expect.stringContaining('"placed" has no place')],
    });
  });

  test("another class is reported, and decaflog's rules stay", async () => {
    expect(await run({ LOG4J_MESSAGE_FACTORY: 'com.acme.Factory' }, calls)).toEqual({
      stdout: '1234 %,d {0}\n100% alone\n',
      messages: [expect.stringMatching(/WARN log4j2.messageFactory is ignored: "com.acme.Factory".*StringFormatter/)],
    });
  });
});

test('%t is in the zone of user.timezone', async () => {
  const env = { DECAFLOG_OPTS: '-Duser.timezone=Asia/Tokyo', TZ: 'UTC' };
  const code = `require('decaflog').getFormatterLogger('a').info('%tR %<tZ', new Date(1709737445125))`;
  expect(await run(env, code)).toEqual({ stdout: '00:04 JST\n', messages: [] });
});

test("log4j2.disableThreadContext drops what is put, even before the first logger, and keeps a call's fields", async () => {
  const code = `
    ThreadContext.put('early', 1);
    const log = getLogger('a');
    log.info('top');
    ThreadContext.run({ run: 1 }, () => { ThreadContext.push('x'); log.child({ child: 1 }).info({ call: 1 }, 'in'); })`;
  expect(await run({ LOG4J_DISABLE_THREAD_CONTEXT: 'true' }, code, { 'log4j2.xml': config('%m %X %x') })).toEqual({
    stdout: 'top {} []\nin {call=1, child=1} []\n',
    messages: [],
  });
});

describe('a property that is ignored', () => {
  test('is named once, from every source, with the reason or the likely name and never its value', async () => {
    const env = {
      DECAFLOG_OPTS:
        '-Dlog4j2.configurationFiel=a.xml -Dlog4j2.trustStorePassword=secret -DdisableThreadContextMap=true',
      LOG4J2_CONFIGURATION_FILE: 'a.xml',
    };
    const code = `SystemProperties.set('log4j2.nonsense', '1'); getLogger('a'); Configurator.reconfigure()`;
    const { messages } = await run(env, code, {
      'log4j2.component.properties': 'log4j.configurationFactory=a.B',
      'log4j2.system.properties': 'log4j.layout.jsonTemplate.maxStrngLength=5',
    });
    expect(messages.map((message) => message.replace(/^decaflog WARN /, ''))).toEqual([
      'disableThreadContextMap leaves the context map on, as it does in Log4j 2.26; write log4j2.disableThreadContextMap',
      'log4j2.nonsense is ignored: there is no such setting',
      'log4j2.configurationFiel is ignored: there is no such setting; did you mean "log4j2.configurationFile"?',
      expect.stringMatching(/^log4j2.trustStorePassword is ignored: .* NODE_EXTRA_CA_CERTS adds a certificate$/),
      expect.stringMatching(/^log4j.layout.jsonTemplate.maxStrngLength .*"log4j.layout.jsonTemplate.maxStringLength"/),
      'log4j.configurationFactory is ignored: it names a Java class, which cannot run here',
      'LOG4J2_CONFIGURATION_FILE is ignored: there is no such setting; did you mean "LOG4J_CONFIGURATION_FILE"?',
    ]);
  });

  const harmless = {
    DECAFLOG_OPTS:
      '-Dlog4j2.formatMsgNoLookups=true -DAsyncLogger.RingBufferSize=128 -Dlog4j2.enable.threadlocals=true',
    LOG4J_FORMAT_MSG_NO_LOOKUPS: 'true',
    LOG4J_VERSION: '2.26.1',
  };

  test('is shown only at INFO if it does no harm', async () => {
    expect((await run(harmless)).messages).toEqual([]);
    const { messages } = await run(harmless, '', { 'log4j2.xml': config('%m', 'info') });
    expect(messages.filter((message) => / INFO \S+ is ignored: /.test(message))).toHaveLength(5);
  });

  test('is not one that we read in another spelling, or that the file or the program looks up', async () => {
    const env = {
      DECAFLOG_OPTS: '-Dlog4j.shutdown.hook.enabled=true -Dlog4j2.dir=a -Dlog4j2.late=b -Dlog4j2.own=c',
      LOG4J_STATUS_LOGGER_LEVEL: 'info',
      LOG4J_LEVEL_APP: 'd',
      LOG4J2_HOME: 'e',
    };
    const pattern = '${sys:log4j2.dir}$${sys:log4j2.late}${env:LOG4J_LEVEL_APP}${sys:log4j2.home}%m';
    const code = `const own = SystemProperties.get('log4j2.own'); getLogger('a').info(own)`;
    const { stdout, messages } = await run(env, code, { 'log4j2.xml': config(pattern, 'info') });
    expect([stdout, messages.filter((message) => message.includes('ignored'))]).toEqual(['abdec\n', []]);
  });
});

describe('the list of the properties that we read', () => {
  const packages = path.join(__dirname, '../../..');
  const sources = ['core', 'script', 'config'].flatMap((name) =>
    fs
      .readdirSync(path.join(packages, name, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|fixtures|read-properties\.ts$/.test(file))
      .map((file) => fs.readFileSync(path.join(packages, name, 'src', file), 'utf8')),
  );

  test('holds none that the code no longer reads', () => {
    const readers = sources.filter((source) => source.includes('log4jProperty(')).join('');
    const isRead = (key: string) =>
      readers.includes(`'${key}'`) || readers.includes(`\`${key.replace(/(username|password)$/, '${name}')}\``);
    expect(READ_PROPERTIES.filter((key) => !isRead(key))).toEqual([]);
  });

  test("holds JsonTemplateLayout's attributes and the defaults of its resolvers", () => {
    const defaults = Array.from(sources.join('').matchAll(/templateDefault\('(\w+)'\)/g), ([, name]) => name);
    expect(new Set(TEMPLATE_SETTINGS)).toEqual(new Set([...Object.keys(jsonTemplateLayout.attributes!), ...defaults]));
  });
});
