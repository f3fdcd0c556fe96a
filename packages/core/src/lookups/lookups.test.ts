import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, ThreadContext } from 'decaflog';
import os from 'node:os';
import path from 'node:path';

const xml = (pattern: string, appender = 'List'): string => `<Configuration>
  <Appenders><${appender} name="list"><PatternLayout alwaysWriteExceptions="false" pattern="${pattern}"/></${appender}></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

function print(pattern: string, ...parameters: unknown[]): string[] {
  const { lines, status } = configure(xml(pattern));
  getLogger('a').info('m', ...parameters);
  return [...lines(), ...status];
}

async function printInProcess(pattern: string, files: Record<string, string> = {}, args: string[] = [], env = {}) {
  const folder = scratch({
    ...files,
    'log4j2.xml': xml(pattern, 'Console'),
    'app.js': `require('decaflog').getLogger('a').info('m')`,
  });
  return { folder, ...(await runNode(folder, ['app.js', ...args], { env })) };
}

test('the host, the process and the runtime answer', () => {
  expect(print('${hostName} ${sys:PID} ${java:version} ${base64:w6k=} ${env:toString:-none}')).toEqual([
    `${os.hostname()} ${process.pid} Node.js version ${process.versions.node} é none`,
  ]);
  expect(print('$${event:Exception}', new TypeError('x'))).toEqual(['TypeError']);
});

test.each(['jndi', 'web', 'docker', 'k8s', 'jvmrunargs'])('%s has no values, and says so once', (prefix) => {
  expect(print(`\${${prefix}:a:-default} $\${${prefix}:b}`)).toEqual([
    `default \${${prefix}:b}`,
    expect.stringMatching(new RegExp(`^WARN log4j2.xml:2:.*${prefix}.* no values here.*; use `)),
  ]);
});

test('a bad key is reported, and its default applies', () => {
  expect(print('${java:mood:-a} ${bundle:missing:key:-b}')).toEqual([
    'a b',
    expect.stringContaining('knows only version, runtime'),
    expect.stringContaining('missing.properties is not on the class path'),
  ]);
});

test("a request's context does not become part of a configuration that loads during it", () => {
  const { lines } = ThreadContext.run({ user: 'first' }, () => configure(xml('${ctx:user}')));
  ThreadContext.run({ user: 'second' }, () => getLogger('a').info('m'));
  expect(lines()).toEqual(['second']);
});

test('main, bundle and log4j read the arguments, the class path and the location', async () => {
  const { folder, stdout, stderr } = await printInProcess(
    '${main:0} ${main:\\--file} ${main:last:-none} ${bundle:a.texts:x}${bundle:a.texts:y} ${log4j:configLocation}',
    { 'config/a/texts.properties': 'x=1\ny=2', 'config/a/texts_de.properties': 'y=3' },
    ['--file', 'a.log', 'last'],
    { DECAFLOG_OPTS: '-Duser.language=de' },
  );
  expect([stdout, stderr]).toEqual([`--file a.log none 13 ${path.join(folder, 'log4j2.xml')}`, '']);
});

test("Spring's settings answer, and give the system properties that Spring Boot sets", async () => {
  const { stdout, stderr } = await printInProcess(
    '${spring:spring.application.name} ${spring:profiles.active[1]} ${spring:port} ${sys:APPLICATION_NAME} ${sys:LOG_FILE}',
    {
      'src/main/resources/application.yml': 'spring.application.name: orders\nport: 1',
      'application-eu.properties': 'logging.file.path=logs',
    },
    ['--port=2'],
    { SPRING_PROFILES_ACTIVE: 'prod,eu' },
  );
  expect([stdout, stderr]).toEqual([`orders eu 2 orders ${path.join('logs', 'spring.log')}`, '']);
});
