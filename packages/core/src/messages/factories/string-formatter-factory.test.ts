import { StatusLogger } from '../../status/status-logger';
import type { FormattedMessage } from '../formatted-message';
import { answersOf } from './fixtures/java-answers/answers';
import { stringFormatterFactory } from './string-formatter-factory';

const warnings: string[] = [];
StatusLogger.getLogger().registerListener({ log: ({ message }) => warnings.push(message) });
beforeEach(() => void (warnings.length = 0));

const text = (format: string, ...values: unknown[]) => stringFormatterFactory(format, values).getFormattedMessage();

test('the text is made once, when it is needed, and can be made again of other values', () => {
  const toString = jest.fn(() => 'ada');
  const message = stringFormatterFactory('%-5s|%s', [{ toString }, [1, 'a']]) as FormattedMessage;
  expect([message.getFormat(), toString.mock.calls.length]).toEqual(['%-5s|%s', 0]);
  expect([String(message), String(message), toString.mock.calls.length]).toEqual(['ada  |[1, a]', 'ada  |[1, a]', 1]);
  expect(message.render(['***', 2])).toBe('***  |2');
  expect(warnings).toEqual([]);
});

test('a bad format or a value of the wrong type prints the values after the format, with one warning', () => {
  expect([text('%d items', 'secret', 2), text('%d items', 'other'), text('100%', 1)]).toEqual([
    '%d items secret 2',
    '%d items other',
    '100% 1',
  ]);
  expect(warnings).toEqual([
    'The format "%d items" is printed as it is, with its values after it: %d cannot print a text',
    expect.stringContaining('the % at character 4 starts no conversion; %% prints one'),
  ]);
});

test('a value that throws on every access does not make the call throw', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(text('%tY', proxy)).toMatch(/^%tY \[!!! /);
});

test('values that are left over get one warning, and a last Error gets none', () => {
  expect([text('only %2$s', 1, 2), text('only %2$s', 3, 4), text('no %s', 5, new Error())]).toEqual([
    'only 2',
    'only 4',
    'no 5',
  ]);
  expect(warnings).toEqual(['The text "only %2$s" has no place for some of its values, so those are not printed']);
});

test("the text and the throwable are those of Log4j's printf", () => {
  for (const { format, values, text: theirs, thrown } of answersOf('printf')) {
    const message = stringFormatterFactory(format, values);
    expect(message.getThrowable()?.message).toBe(thrown);
    // Where the format fails, Log4j prints it alone, and we print the values after it.
    const ours = String(message).replace('\r', '');
    expect(theirs === format ? ours.slice(0, format.length) : ours).toBe(theirs);
  }
});
