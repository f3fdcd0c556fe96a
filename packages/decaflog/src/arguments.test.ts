import { configure } from '@decaflog/test-support/configure';
import {
  Configurator,
  getLogger,
  MapMessage,
  MarkerManager,
  registerContextDataProvider,
  StatusLogger,
  ThreadContext,
} from './api';

const listing = (pattern: string) =>
  configure(`<Configuration><Appenders><List name="list"><PatternLayout pattern="${pattern}"/></List></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers></Configuration>`);

const revoked = Proxy.revocable({}, {});
revoked.revoke();

class Cart {}

it.each([
  ['undefined', undefined],
  ['null', null],
  ['a text', 'abc'],
  ['a revoked proxy', revoked.proxy],
])('takes %s as no entries', (_, value) => {
  const { lines } = listing('%X %m');
  const entries = value as never;
  ThreadContext.run(entries, () => {
    ThreadContext.putAll(entries);
    getLogger('a').child(entries).info(new MapMessage(entries));
  });
  expect(lines()).toEqual(['{} ']);
});

it('makes a string of any key, stack entry and marker name', () => {
  const { lines } = listing('%X %x %marker');
  ThreadContext.run({}, () => {
    ThreadContext.put(7 as never, 'seven');
    ThreadContext.push(revoked.proxy as never);
    expect(ThreadContext.get(7 as never)).toBe('seven');
    getLogger('a').info(MarkerManager.getMarker(Symbol('odd') as never).addParents('PARENT'), '');
  });
  expect(lines()).toEqual(['{7=seven} [[unreadable]] Symbol(odd)[ PARENT ]']);
});

it('keeps the text after an instance or a Map, and a supplied text after entries', () => {
  const { lines } = listing('%X %m');
  const log = getLogger('a');
  log.info(Object.assign(new Cart(), { items: 2 }), 'paid');
  log.info(new Map([['items', 3]]), 'packed');
  log.info({ items: 4 }, () => 'sent');
  expect(lines()).toEqual(['{items=2} paid', '{items=3} packed', '{items=4} sent']);
});

it('prints a class, which is no supplier', () => {
  const { lines } = listing('%m');
  getLogger('a').info('Using {}', Cart);
  expect(lines()).toEqual(['Using [class Cart]']);
});

it('names a logger after the class of an instance, and sets the level of a logger', () => {
  listing('%m');
  const log = getLogger(new Cart());
  Configurator.setLevel(log, 'debug');
  expect([log.name, log.isDebugEnabled()]).toEqual(['Cart', true]);
});

it('says what a call to set up logging takes', () => {
  expect(() => ThreadContext.run((() => 1) as never, undefined as never)).toThrow('run({}, fn)');
  expect(() => Configurator.setLevel(undefined as never, 'debug')).toThrow('a logger or its name');
  expect(() => StatusLogger.getLogger().registerListener({ level: 'wran', log() {} })).toThrow('Unknown level');
  expect(() => StatusLogger.getLogger().registerListener(console.log as never)).toThrow('takes { level');
  expect(() => registerContextDataProvider({} as never)).toThrow('takes a function');
});
