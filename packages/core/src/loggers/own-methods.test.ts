import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { Configurator, getLogger, Level, Logger, MarkerManager } from 'decaflog';

const xml = (appender: string, pattern: string, root = 'level="trace"') => `<Configuration>
  <Appenders><${appender} name="list"><PatternLayout pattern="${pattern}" alwaysWriteExceptions="false"/></${appender}></Appenders>
  <Loggers><Root ${root}><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

const AUDIT = MarkerManager.getMarker('AUDIT');

afterEach(() => jest.restoreAllMocks());

// Programs rely on each of these names. Add to the list, but never take from it.
const METHODS =
  'always atDebug atError atFatal atInfo atLevel atTrace atWarn catching child debug error explain fatal getLevel ' +
  'getName info isDebugEnabled isEnabled isErrorEnabled isFatalEnabled isInfoEnabled isTraceEnabled isWarnEnabled ' +
  'log printf throwing trace traceEntry traceExit warn';

test('the methods are pinned, and each logger has them all as its own', () => {
  const methods = (owner: any) =>
    Object.getOwnPropertyNames(owner).filter(
      (name) => !/^(constructor|drops)/.test(name) && typeof owner[name] === 'function',
    );
  for (const owner of [Logger.prototype, getLogger('a'), getLogger('a').child({})])
    expect(methods(owner).sort().join(' ')).toBe(METHODS);
});

test.each([undefined, null, { name: 'other' }, getLogger('other')])('every method works with %p as this', (self) => {
  const { lines } = configure(xml('List', '%c %X %F %M'));
  const log: any = getLogger('a').child({ id: 7 });
  function caller() {
    for (const name of ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'log', 'traceEntry', 'traceExit'])
      log[name].call(self, 'text');
    for (const name of ['log', 'printf', 'catching', 'throwing']) log[name].call(self, 'INFO', 'text');
    for (const name of METHODS.match(/\ba[tl]\w+/g)!) log[name].call(self, 'INFO').log('text');
    log.child.call(self, {}).info('text');
  }
  caller();
  expect(lines()).toEqual(Array(22).fill('a {id=7} own-methods.test.ts caller'));
  for (const name of METHODS.match(/is\w+/g)!)
    expect(log[name].call(self, name === 'isEnabled' ? 'INFO' : null)).toBe(true);
  expect([log.getName.call(self), log.getLevel.call(self)]).toEqual(['a', Level.TRACE]);
  expect(log.explain.call(self, 'INFO', 'text').logged).toBe(true);
});

test('a method that was taken while its level was off follows the configuration, as do copies of a logger', () => {
  const { lines } = configure(xml('List', '%c %m', 'level="info"'));
  const log = Object.freeze(getLogger('a').child({}));
  const { debug } = log;
  const holders = [log, { ...log }, Object.create(log), new Proxy(log, {}), { debug }];
  for (const holder of holders) holder.debug('off');
  Configurator.setLevel('a', 'debug');
  for (const holder of holders) holder.debug('on');
  debug.call(getLogger('other'), 'on');
  expect(lines()).toEqual(Array(6).fill('a on'));
});

test('a spy on a logger sees its calls, and can be taken off', () => {
  const { lines } = configure(xml('List', '%m'));
  const log = getLogger('a');
  const spy = jest.spyOn(log, 'info');
  getLogger('a').info('one {}', 1);
  expect(spy.mock.calls).toEqual([['one {}', 1]]);
  spy.mockImplementation(() => {});
  log.info('two');
  spy.mockRestore();
  log.info('three');
  expect(lines()).toEqual(['one 1', 'three']);
});

test('a spy on the prototype sees the calls of every logger, disabled ones too', () => {
  const { lines } = configure(xml('List', '%c %F %m', 'level="info"'));
  const log = getLogger('a');
  const spies = (['info', 'debug', 'log', 'child'] as const).map((name) => jest.spyOn(Logger.prototype, name));
  log.info('one');
  log.child({}).debug('two');
  log.log('three');
  expect(spies.map((spy) => spy.mock.calls)).toEqual([[['one']], [['two']], [['three']], [[{}]]]);
  jest.restoreAllMocks();
  Logger.prototype.info.call(log, 'four');
  expect(lines()).toEqual(['one', 'three', 'four'].map((text) => `a own-methods.test.ts ${text}`));
});

test("a process survives catch(log.error), also with node:test's mock on it", async () => {
  const folder = scratch({
    'log4j2.xml': xml('Console', '%p %c %m %ex{short.message};'),
    'main.js': `const log = require('decaflog').getLogger('a');
      const { mock } = require('node:test').mock.method(log, 'error');
      Promise.reject(new Error('boom')).catch(log.error).then(() => log.info(mock.callCount()));`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stdout: 'ERROR a Error: boom boom;INFO a 1 ;' });
});

test('an object that holds a logger prints short', () => {
  const { lines } = configure(xml('List', '%m'));
  const log = getLogger('a');
  log.info('{}', { log });
  expect(lines()).toEqual(["{ log: Logger { name: 'a' } }"]);
});

test('getLevel follows the configuration', () => {
  configure(xml('List', '%m', 'level="warn"'));
  const log = getLogger('a.b');
  expect(log.getLevel()).toBe(Level.WARN);
  Configurator.setLevel('a', 'debug');
  expect(log.getLevel()).toBe(Level.DEBUG);
});

test("printf takes Java's formats, a marker and an error", () => {
  const { lines } = configure(xml('List', '%p|%marker|%m|%ex{short.message}', 'level="info"'));
  const log = getLogger('a');
  log.printf('INFO', '%-5s|%,.2f {}', 'ab', () => 1234.5);
  log.printf(Level.WARN, AUDIT, '%05d', 42, new Error('boom'));
  log.printf('DEBUG', '%s', () => {
    throw new Error('never called');
  });
  expect(lines()).toEqual(['INFO||ab   |1,234.50 {}|', 'WARN|AUDIT|00042|boom']);
});

test('a builder gathers a marker, a throwable and a call site', () => {
  const { lines } = configure(
    xml('List', '%p|%marker|%m|%X|%ex{short.message}|%M', 'level="info" includeLocation="false"'),
  );
  const log = getLogger('a');
  const here = () => log.atInfo().withLocation();
  log.atError().withMarker(AUDIT).withThrowable(new Error('boom')).log('a {} {}', 1);
  log.atWarn().withThrowable('a text').log();
  here().log('b', { id: 7 });
  log.atDebug().withMarker(AUDIT).withThrowable(new Error('boom')).withLocation().log('disabled');
  log.always().withMarker(null).withThrowable(undefined).log('c');
  expect(lines()).toEqual([
    'ERROR|AUDIT|a 1 {}|{}|boom|',
    'WARN|||{error=a text}||',
    'INFO||b|{id=7}||here',
    'OFF||c|{}||',
  ]);
});
