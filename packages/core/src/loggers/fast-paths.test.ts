import { configure } from '@decaflog/test-support/configure';
import { Configurator, getLogger, ThreadContext } from 'decaflog';

const withFilter = (pattern: string) => `<Configuration>
  <DynamicThresholdFilter key="user" onMatch="ACCEPT" onMismatch="NEUTRAL">
    <KeyValuePair key="bob" value="DEBUG"/>
  </DynamicThresholdFilter>
  <Appenders><List name="list"><PatternLayout pattern="${pattern}"/></List></Appenders>
  <Loggers><Root level="INFO"><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

test('a call is rejected early only if nothing else could let it in', () => {
  const { lines } = configure(withFilter('%m'));
  const log = getLogger('a');
  ThreadContext.run({ user: 'ann' }, () => {
    log.debug('rejected');
    log.debug({ user: 'bob' }, 'own entries');
    log.child({ user: 'bob' }).debug('child');
    log.child({ user: { toString: () => 'bob' } }).debug('object');
    Configurator.setLevel('a', 'DEBUG');
    log.debug('new level');
  });
  expect(lines()).toEqual(['own entries', 'child', 'object', 'new level']);
});

test('a call site that is captured in advance is the one that would be found later', () => {
  const { lines } = configure(withFilter('%M:%L'));
  const log = getLogger('a');
  Configurator.setLevel('a', 'ALL');
  function caller(method: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal'): void {
    for (let i = 0; i < 3; i++) void [log[method]('text'), log.log(method, 'text')];
  }
  for (const method of ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const) caller(method);
  expect(lines()).toEqual(Array(36).fill(lines()[0]));
  expect(lines()[0]).toMatch(/^caller:\d+$/);
});
