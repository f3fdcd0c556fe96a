import { certificate, STORE_PASSWORD } from '@decaflog/core/testing';
import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { FAST_TIMERS } from '@decaflog/test-support/fast-timers';
import { install } from '@decaflog/test-support/install';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, ThreadContext } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';

const xmlOf = (appenders: string, top = ''): string =>
  `<Configuration>${top}<Appenders>${appenders}</Appenders>
    <Loggers><Root level="INFO"><AppenderRef ref="main"/></Root></Loggers></Configuration>`;
const routed = (appender: string): string =>
  `<Routing name="main"><Routes pattern="$\${ctx:t}"><Route>${appender}</Route></Routes></Routing>`;
const file = (inside: string): string => `<File name="main" fileName="out.log">${inside}</File>`;
const pattern = (text: string, attributes = ''): string => `<PatternLayout pattern="${text}" ${attributes}/>`;
const groovy = (code: string): string =>
  `<ScriptFilter onMatch="ACCEPT" onMismatch="DENY"><Script language="groovy">${code}</Script></ScriptFilter>`;

const RESOURCES = {
  'template.json': '{"$resolver": "message"}',
  'filter.js': `logEvent.message.formattedMessage === 'a1'`,
  'texts.properties': 'key = from the bundle',
  'application.yml': 'spring.application.name: orders',
};

/** Runs `code` where the package is installed as a copy, which the program may remove. */
async function run(xml: string, code: string, env = {}) {
  const app = `${code.includes('pause') ? FAST_TIMERS : ''}
    const fs = require('node:fs');
    const { Configurator, getLogger, LogManager, ThreadContext } = require('decaflog');
    const exhaust = () => {
      const held = [];
      try { for (;;) held.push(fs.openSync(__filename)); } catch {}
      return () => held.forEach((fd) => fs.closeSync(fd));
    };
    const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
    const read = () => (fs.existsSync('out.log') ? fs.readFileSync('out.log', 'utf8') : '');
    (async () => { ${code} })();`;
  const folder = scratch({ 'log4j2.xml': xml, 'app.js': app, ...RESOURCES });
  install(folder, ['kafkajs', 'nodemailer']);
  const limited = `require('node:child_process').execSync('ulimit -n 100; exec "$NODE" app.js', { stdio: 'inherit' })`;
  const args = code.includes('exhaust') ? ['-e', limited] : ['app.js'];
  const result = await runNode(folder, args, { env: { NODE: process.execPath, ...env } });
  const out = path.join(folder, 'out.log');
  return { ...result, written: fs.existsSync(out) ? fs.readFileSync(out, 'latin1') : undefined };
}

/** Dependencies are links to folders that stay, so the modules that are loaded afterwards are counted as well. */
const afterRemoval = (code: string): string => `const log = getLogger('a');
  const before = new Set(Object.keys(require.cache));
  for (const name of ['node_modules', ...${JSON.stringify(Object.keys(RESOURCES))}]) fs.rmSync(name, { recursive: true });
  ${code};
  await LogManager.shutdown();
  console.log(JSON.stringify(Object.keys(require.cache).filter((file) => !before.has(file))));`;

test.concurrent.each([
  [routed(file(pattern('%replace{%m}{\\d}{#}'))), 'a#'],
  [routed(file(pattern('%d{XXX}{Asia/Tokyo}'))), '+09:00'],
  [routed(file(pattern('%d{XXX}{${ctx:zone}}'))), '+05:30'],
  [routed(file(pattern('あ', 'charset="Shift_JIS"'))), '\x82\xa0'],
  [routed(file(pattern('가', 'charset="${ctx:charset}"'))), '\xb0\xa1'],
  [routed(file('<JsonTemplateLayout eventTemplateUri="classpath:template.json"/>')), '"a1"\n'],
  [routed(file('<ScriptFilter onMismatch="DENY"><ScriptFile path="filter.js"/></ScriptFilter>')), 'a1\n'],
  [routed(file(pattern('${bundle:texts:key} ${spring:spring.application.name}'))), 'from the bundle orders'],
  [routed(routed(file(pattern('%d{XXX}{Asia/Tokyo}', 'charset="KOI8-R"')))), '+09:00'],
  [file(pattern('$${bundle:texts:key} $${sys:APPLICATION_NAME:-none}')), 'from the bundle orders'],
  [file(pattern('$${spring:spring.application.name}')), 'orders'],
  [file(pattern('€', 'charset="GBK"')), '\xa2\xe3'],
  [file(groovy(`'a1'.matches('a.') &amp;&amp; java.time.LocalDate.parse('2024-03-06').year == 2024`)), 'a1\n'],
])('%s needs nothing from disk once it has loaded', async (appender, written) => {
  const event = `ThreadContext.run({ t: 'x', zone: 'Asia/Kolkata', charset: 'EUC-KR' }, () => log.info('a1'))`;
  expect(await run(xmlOf(appender), afterRemoval(event))).toMatchObject({ written, stdout: '[]\n', stderr: '' });
});

test.concurrent('nor does a rollover or a reload', async () => {
  const appender = `<RollingFile name="main" fileName="out.log" filePattern="old/$\${date:XX}-%i.gz">
    <SizeBasedTriggeringPolicy size="1"/></RollingFile>`;
  const code = `log.info('a'); Configurator.reconfigure(); log.info('b'); await LogManager.flush();
    console.log(fs.readdirSync('old').join())`;
  const env = { DECAFLOG_OPTS: '-Duser.timezone=Asia/Tokyo' };
  expect(await run(xmlOf(appender), afterRemoval(code), env)).toMatchObject({ stdout: '+0900-1.gz\n[]\n', stderr: '' });
});

test.concurrent("nor do a route's network clients", async () => {
  // The server is the program's own. It takes the first request and hangs up.
  const code = `const server = require('node:net').createServer();
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    process.env.PORT = server.address().port;
    server.unref();
    ${afterRemoval(`for (const t of ['kafka', 'mail', 'tls']) ThreadContext.run({ t }, () => log.error('a'));
      let count = 0;
      await new Promise((resolve) => server.on('connection', (socket) => {
        socket.on('error', () => {}).resume().end();
        if (++count === 3) resolve();
      }).ref());
      server.unref()`)}`;
  const routes = `<Routing name="main"><Routes pattern="$\${ctx:t}">
    <Route key="kafka"><Kafka name="a" topic="\${ctx:t}">${pattern('%m')}
      <Property name="bootstrap.servers">127.0.0.1:\${env:PORT}</Property></Kafka></Route>
    <Route key="mail"><SMTP name="b" to="a@localhost" smtpHost="127.0.0.1" smtpPort="\${env:PORT}"/></Route>
    <Route key="tls"><Socket name="c" host="127.0.0.1" port="\${env:PORT}">${pattern('%m')}
      <Ssl><TrustStore location="${certificate('trust.p12')}" password="${STORE_PASSWORD}"/></Ssl></Socket></Route>
  </Routes></Routing>`;
  const { stdout, stderr } = await run(xmlOf(routes).replace('>', ' shutdownTimeout="500">'), code);
  expect(stderr).not.toMatch(/install|cannot be loaded|left out/);
  expect(stdout).toBe('[]\n');
});

test.concurrent('a route that is built while no file can be opened works as soon as one can', async () => {
  const code = `const log = getLogger('a');
    const release = exhaust();
    log.info('lost');
    release();
    while (!read()) (log.info('a1'), await pause());`;
  const layout = `<JsonTemplateLayout eventTemplateUri="template.json"/><RegexFilter regex="a.|lost"/>`;
  expect((await run(xmlOf(routed(file(layout))), code)).written).toBe('"a1"\n');
});

test.concurrent(
  'a route whose event names a file that cannot be opened is built again, not kept without it',
  async () => {
    const code = `const log = getLogger('a');
    ThreadContext.put('t', 'template');
    const release = exhaust();
    log.info('lost');
    release();
    while (!read()) (log.info('a1'), await pause());`;
    const { written, stderr } = await run(
      xmlOf(routed(file('<JsonTemplateLayout eventTemplateUri="${ctx:t}.json"/>'))),
      code,
    );
    expect([written, stderr]).toEqual(['"a1"\n', expect.stringMatching(/will be tried again: EMFILE/)]);
  },
);

test.concurrent('a configuration that is first used while no file can be opened is loaded later', async () => {
  const code = `fs.writeFileSync('log4j2.system.properties', 'word = set');
    const release = exhaust();
    const log = getLogger('a');
    log.info('lost');
    release();
    while (!read()) (log.info('a1'), await pause());`;
  expect((await run(xmlOf(file(pattern('${sys:word} %replace{%m}{\\d}{#}'))), code)).written).toBe('set a#');
});

test.concurrent('the default configuration needs no file', async () => {
  const code = `exhaust();
    for (const millis of [0, 5]) {
      Date.now = () => millis;
      getLogger('a').error('a1');
    }`;
  const { stdout } = await run('', code);
  expect(stdout).toBe('1970-01-01T00:00:00Z main ERROR a1\n1970-01-01T00:00:00.005Z main ERROR a1\n');
});

const JSON_LAYOUT = '<JsonTemplateLayout eventTemplateUri="template.json"/>';
const hiding = (part: string, code: string): string => `const part = 'node_modules/decaflog/dist/${part}.cjs';
  fs.renameSync(part, 'hidden');
  const log = getLogger('a');
  ${code};
  fs.renameSync('hidden', part);
  while (!read().includes('"a1"')) (log.info('a1'), await pause());`;

test.concurrent('a module that cannot be loaded at the start is tried again', async () => {
  const { stderr } = await run(xmlOf(file(JSON_LAYOUT)), hiding('part-json-template', ''));
  expect(stderr).toContain('a part of decaflog cannot be loaded');
  expect(stderr).not.toContain('not a known element');
});

test.concurrent('a reload that lacks a module keeps the old configuration, and is tried again', async () => {
  const watched = (inside: string): string => xmlOf(file(inside)).replace('>', ' monitorInterval="1">');
  const next = watched(`${JSON_LAYOUT}<RegexFilter regex="a1"/>`);
  const code = `let refused = false;
    require('decaflog').StatusLogger.getLogger().registerListener({
      log: ({ message }) => (refused ||= /old one stays: the translator/.test(message)),
    });
    fs.writeFileSync('log4j2.xml', ${JSON.stringify(next)});
    while (!refused) await pause();
    log.info('old')`;
  expect((await run(watched(''), hiding('part-compile-regex', code))).written).toMatch(/^old\n(a1\n)*"a1"\n$/);
});

describe("the trial build of a route's appender", () => {
  test('reports a mistake that no event can fix at load, and only then', () => {
    const { status } = configure(xmlOf(routed(`<List name="a">${pattern('%nope %q')}</List>`)));
    expect(status).toEqual([
      expect.stringContaining('%nope is not a conversion word'),
      expect.stringContaining('"%q" is not a conversion word'),
    ]);
    getLogger('a').info('x');
    expect(status).toHaveLength(2);
  });

  test('reports nothing that an event or the rest of the file supplies, opens no file and runs no script', () => {
    const out = path.join(scratch(), 'out.log');
    const script = (code: string) => `<Script name="s" language="javascript">${code}</Script>`;
    const chosen = `<File name="b" fileName="${out}" bufferSize="\${ctx:size}">
      <ScriptFilter><ScriptRef ref="s"/></ScriptFilter></File>`;
    const selector = `<ScriptAppenderSelector name="a">${script('undefinedName').replace('name="s"', '')}
      <AppenderSet>${chosen}</AppenderSet></ScriptAppenderSelector>`;
    const { status } = configure(xmlOf(routed(selector), `<Scripts>${script('true')}</Scripts>`));
    expect([status, fs.existsSync(out)]).toEqual([[], false]);
    ThreadContext.run({ size: '100' }, () => getLogger('a').info('x'));
    expect(status[0]).toContain('undefinedName');
  });
});
