import { configure } from '@decaflog/test-support/configure';
import { Configurator, getLogger, StatusLogger, SystemProperties } from 'decaflog';
import { findMessageFactory, MESSAGE_FACTORIES } from './find-message-factory';
import { answersOf } from './fixtures/java-answers/answers';
import { FACTORIES } from './fixtures/java-answers/questions';

const XML = `<Configuration>
  <Appenders><List name="list"/></Appenders>
  <Loggers><Root><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

const warnings: string[] = [];
StatusLogger.getLogger().registerListener({ log: ({ message }) => warnings.push(message) });

test("each of Log4j's factories is known, and no other", () => {
  expect([...MESSAGE_FACTORIES.keys()]).toEqual(FACTORIES);
  expect(findMessageFactory('com.acme.SimpleMessageFactory')).toBeUndefined();
});

test.each(FACTORIES)("%s gives Log4j's text and throwable, and drops no value in silence", (name) => {
  SystemProperties.set('log4j2.messageFactory', `org.apache.logging.log4j.message.${name}`);
  configure(XML);
  for (const { format, words, values, text, thrown } of answersOf(name)) {
    getLogger('a').error(format, ...values);
    const event = Configurator.getAppender('list')!.events.at(-1)!;
    const ours = event.text.replace('\r', '');
    const reports = warnings.filter((warning) => warning.includes(JSON.stringify(format)));
    // Where a format fails, Log4j prints it alone or loses the event. We print the values after it.
    const failed = reports.some((report) => report.includes('is printed as it is')) && (text ?? format) === format;
    expect([format, words, failed ? ours.slice(0, format.length) : ours]).toEqual([format, words, text ?? format]);
    if (text !== null) expect([format, words, event.thrown?.message]).toEqual([format, words, thrown]);
    if (values.includes(1234) && !/1,?234/.test(ours))
      expect(reports).toContainEqual(expect.stringMatching(/no place/));
  }
});
