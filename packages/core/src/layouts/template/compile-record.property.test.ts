import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { Configurator, getLogger, ThreadContext } from 'decaflog';
import fc from 'fast-check';

const awkward = fc.string({ unit: fc.constantFrom('a', 'b', '"', '\\', '\n', '{}'), maxLength: 20 });
const call = fc.record({
  logger: fc.constantFrom('one', 'two'),
  level: fc.constantFrom('INFO', 'WARN'),
  user: fc.constantFrom('ann', 'b"b'),
  format: fc.oneof(fc.constant('Order {} by {}'), awkward),
  parameters: fc.array(fc.oneof(fc.integer(), awkward, fc.array(awkward)), { maxLength: 3 }),
  times: fc.integer({ min: 1, max: 4 }),
});

test('cached output of earlier events never shows in a record, and every message is escaped', () => {
  const { lines } = configure(`<Configuration>
    <Appenders>
      <List name="json"><JsonTemplateLayout maxStringLength="100000"/></List>
      <List name="text"><PatternLayout pattern="%d{UNIX_MILLIS} %p %c %X{user} %m."/></List>
    </Appenders>
    <Loggers><Root level="INFO"><AppenderRef ref="json"/><AppenderRef ref="text"/></Root></Loggers>
  </Configuration>`);
  checkProperty(
    fc.property(fc.array(call), (calls) => {
      for (const name of ['json', 'text']) Configurator.getAppender(name)!.clear!();
      const origins: string[] = [];
      for (const { logger, level, user, format, parameters, times } of calls)
        ThreadContext.run({ user }, () => {
          for (let i = 0; i < times; i++) {
            getLogger(logger).log(level, format, ...parameters);
            origins.push(`${level} ${logger} ${user}`);
          }
        });
      const records = lines('json').map((line) => JSON.parse(line));
      expect(records.map((it) => `${it['log.level']} ${it['log.logger']} ${it.user}`)).toEqual(origins);
      // A List appender splits a record at its line ends.
      const expected = records.map((it, i) => `${Date.parse(it['@timestamp'])} ${origins[i]} ${it.message}.`);
      expect(lines('text').join('').replaceAll('\n', '')).toBe(expected.join('').replaceAll('\n', ''));
    }),
  );
});
