import { getLogger } from 'decaflog';
import { configureMain, list } from './fixtures/setup';

const log = getLogger('test');

const selector = (choice: string) => `
  <ScriptAppenderSelector name="main">
    <Script language="javascript">"${choice}"</Script>
    <AppenderSet>${list('first', 'first %m')}${list('second', 'second %m')}</AppenderSet>
  </ScriptAppenderSelector>`;

test("the chosen appender works under the selector's name", () => {
  const { lines, status } = configureMain(selector('second'));
  log.info('text');
  expect(lines('main')).toEqual(['second text']);
  expect(String(log.explain('INFO', 'text'))).toContain('its script chose "second"');
  expect(status).toEqual([]);
});

test('a choice outside the set is reported', () => {
  expect(configureMain(selector('secnd')).status[0]).toContain('not in the set; did you mean "second"?');
});
