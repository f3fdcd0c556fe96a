import { configure } from '@decaflog/test-support/configure';
import { Configurator, getFormatterLogger, getLogger, LogManager } from 'decaflog';

const XML = `<Configuration>
  <Appenders><List name="list"><PatternLayout pattern="%c %m %X%ex{short.message}"/></List></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

test('the list has each name once, in order, without children', () => {
  configure(XML);
  const [b, a] = [getLogger('b'), getFormatterLogger('a')];
  getFormatterLogger('b').child({ id: 1 });
  expect(LogManager.getLoggers()).toHaveLength(2);
  expect(LogManager.getLoggers().map((logger) => [a, b].indexOf(logger))).toEqual([0, 1]);
});

test("a formatter logger and its children take Java's formats in every form of a call", () => {
  const { lines, status } = configure(XML);
  const log = getFormatterLogger(class Cart {});
  log.info('%,d at %.2f', 12000, () => 1.005);
  log.child({ id: 7 }).info({ step: 1 }, '%03d', 5);
  log.error('%s failed', 'payment', new Error('declined'));
  log.info('100% alone');
  expect(lines()).toEqual([
    'Cart 12,000 at 1.01 {}',
    'Cart 005 {id=7, step=1}',
    'Cart payment failed {}declined',
    'Cart 100% alone {}',
  ]);
  expect([status, getFormatterLogger('Cart') === log]).toEqual([[], true]);
});

test('setLevel takes an object or a Map, and changes nothing if a level is unknown', () => {
  configure(XML);
  const debugging = () => ['a', 'b', 'c'].filter((name) => getLogger(name).isDebugEnabled());
  Configurator.setLevel({ a: 'debug' });
  Configurator.setLevel(new Map([['b', 'TRACE']]));
  expect(() => Configurator.setLevel({ c: 'debug', a: 'loud' })).toThrow('Unknown level "loud"');
  expect(debugging()).toEqual(['a', 'b']);
});

test('names without end do not make the list grow without end, or cost it the first loggers', () => {
  configure(XML);
  const first = getLogger('first');
  for (let id = 0; id < 50_000; id++) getLogger(`user.${id}`);
  expect(LogManager.getLoggers().length).toBeLessThan(20_010);
  expect([getLogger('first') === first, LogManager.exists('user.49999')]).toEqual([true, true]);
});
