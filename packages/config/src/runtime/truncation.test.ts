import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { whatIsLost, whereItEndsEarly } from './truncation';
import { load } from './load';

const APPENDERS = `appender.out.type = Console
appender.out.name = out
appender.file.type = RollingFile
appender.file.name = file
appender.file.fileName = logs/app.log
appender.file.filePattern = logs/app-%d.log
appender.file.policy.type = TimeBasedTriggeringPolicy
appender.file.strategy.type = DefaultRolloverStrategy
appender.file.strategy.delete.type = Delete
appender.file.strategy.delete.basePath = logs
appender.file.strategy.delete.name.type = IfFileName
appender.file.strategy.delete.name.glob = app-*
appender.file.strategy.delete.age.type = IfLastModified
appender.file.strategy.delete.age.age = 30d
`;
const ROOT_LOGGER =
  'rootLogger.appenderRef.a.ref = out\nrootLogger.appenderRef.b.ref = file\nrootLogger.level = info\n';
const LEVELS = 'logger.a.name = com.acme\nlogger.a.level = debug\n';
const YAML = `Configuration:
  Loggers:
    Root:
      level: info
      AppenderRef:
        - ref: file
  Appenders:
    File:
      name: file
      fileName: logs/app.log
      PatternLayout:
        pattern: '%d %m%n'
`;
const FILES = [
  ['log4j2.properties', APPENDERS + ROOT_LOGGER],
  ['log4j2.properties', ROOT_LOGGER + APPENDERS],
  ['log4j2.properties', (ROOT_LOGGER + APPENDERS).replaceAll('\n', '\r\n')],
  ['log4j2.yaml', YAML],
] as const;

/** Why a reload from `before` to `after` is refused, if it is. */
function refusal(before: string, after: string, file = 'log4j2.properties'): string | undefined {
  const [running, next] = [before, after].map((text) =>
    load([{ file, content: Buffer.from(text), remote: false }], () => undefined),
  );
  return next ? (whatIsLost(running!, next) ?? whereItEndsEarly(running!, next)) : 'not well-formed';
}

test.each(FILES)('no cut of %s at a line end is taken, also if a value has changed (%#)', (file, text) => {
  const cuts = [text, text.replace('info', 'warn')].flatMap((version) =>
    version.split(/(?<=\n)/).map((_, count, lines) => lines.slice(0, count).join('')),
  );
  expect(cuts.filter((cut) => !refusal(text, cut, file))).toEqual([]);
});

test('no cut inside a line is taken', () => {
  checkProperty(
    fc.property(fc.constantFrom(...FILES), fc.nat(), ([file, text], place) => {
      expect(refusal(text, text.slice(0, place % text.trimEnd().length), file)).toBeDefined();
    }),
  );
});

const WHOLE = APPENDERS + ROOT_LOGGER;

test.each([
  ['deletes a last logger that only sets a level', WHOLE + LEVELS, WHOLE],
  ['deletes a last comment', `${WHOLE}# end\n`, WHOLE],
  ['deletes the last line end', WHOLE, WHOLE.trimEnd()],
  ['shortens the last value', `${WHOLE}name = orders\n`, `${WHOLE}name = order\n`],
  ['comments the last line out', WHOLE, WHOLE.replace('rootLogger.level', '#rootLogger.level')],
  ['deletes the last line and says so', WHOLE, WHOLE.replace('rootLogger.level = info', '# end')],
  ['deletes a line in the middle', WHOLE, WHOLE.replace(/.*ref = file\n/, '')],
  ['switches the root off', WHOLE, `${APPENDERS}rootLogger.level = off\n`],
])('an edit that %s is taken', (_, before, after) => expect(refusal(before, after)).toBeUndefined());

test('a file in another order is refused while it lacks an appender that it refers to, or any for the root', () => {
  expect(refusal(WHOLE, ROOT_LOGGER + APPENDERS.split('appender.file')[0])).toContain('the appender "file"');
  expect(refusal(WHOLE, LEVELS + APPENDERS)).toContain('no appender left');
});
