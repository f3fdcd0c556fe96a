import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const XML = `<Configuration>
  <Appenders><Console name="out"><PatternLayout pattern="%m%X{a}%n"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

function run(code: string, env?: Record<string, string>) {
  const app = `import { Configurator, getLogger, LogManager } from 'decaflog'; const log = getLogger('a'); ${code}`;
  return runNode(scratch({ 'my.xml': XML, 'app.mjs': app }), ['app.mjs'], { env });
}

const WARNING = 'decaflog WARN No configuration was found.* Errors go to the console\n';

test('loggers and children that are made before initialize draw no warning, however late that comes', async () => {
  const code = `
    const child = log.child({ a: '!' });
    Configurator.setLevel('b', 'INFO');
    await new Promise(setImmediate);
    Configurator.initialize('my.xml');
    child.info('hi');`;
  expect(await run(code)).toMatchObject({ stdout: 'hi!\n', stderr: '' });
});

test('events then wait for a file from a server, as they do if no logger came first', async () => {
  const code = `
    const server = (await import('node:http')).createServer((_, response) => response.end(${JSON.stringify(XML)}));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    Configurator.initialize('http://127.0.0.1:' + server.address().port + '/log4j2.xml');
    log.info('hi');
    await LogManager.flush();
    server.close();`;
  const env = { LOG4J_CONFIGURATION_ALLOWED_PROTOCOLS: 'http' };
  expect(await run(code, env)).toMatchObject({ stdout: 'hi\n', stderr: '' });
});

test.each([
  ['an event is logged', `log.error('x')`],
  ['an event is dropped', `log.debug('x')`],
  ['an event is dropped after a change of level', `Configurator.setRootLevel('WARN'); log.child({}).info('x')`],
  ['a guard turns an event down', `log.isDebugEnabled()`],
  ['logging is shut down', `await LogManager.shutdown()`],
])('with no configuration, the warning comes once, when %s', async (_, code) => {
  const { stderr } = await run(`console.error('before'); ${code}; console.error('after'); log.trace('y');`);
  expect(stderr).toMatch(new RegExp(`^before\n${WARNING}after\n$`));
});

test.each(['', 'process.exit()'])('a program that logs nothing is told as it ends: %s', async (code) => {
  expect((await run(`console.error('last'); ${code}`)).stderr).toMatch(new RegExp(`^last\n${WARNING}$`));
});

test('a file that initialize cannot read is reported at once', async () => {
  const { stderr } = await run(`Configurator.initialize('missing.xml'); console.error('after');`);
  expect(stderr).toMatch(/missing\.xml.*\n.*no usable configuration.*\nafter\n$/);
});
