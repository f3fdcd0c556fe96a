// The expected strings are what Spring Boot 3.5.6 prints on Log4j 2.26.1.
import { SystemProperties, ThreadContext } from 'decaflog';
import { errorWith, withPattern } from '../fixtures/with-pattern';

const ANSI = 'spring.output.ansi.enabled';
afterEach(() => SystemProperties.set(ANSI, undefined));

test('%clr colours by the level or by name', () => {
  SystemProperties.set(ANSI, 'ALWAYS');
  const { log, lines } = withPattern('%clr{%5p}%clr{%m}{faint}%color{%m}{bright_blue}%clr{%X{none}}{red}');
  for (const level of ['FATAL', 'WARN', 'DEBUG']) log.log(level, 'm');
  const rest = '\x1b[0;39m\x1b[2mm\x1b[0;39m\x1b[94mm\x1b[0;39m';
  expect(lines()).toEqual([`\x1b[31mFATAL${rest}`, `\x1b[33m WARN${rest}`, `\x1b[32mDEBUG${rest}`]);
});

test('%clr can be switched off', () => {
  SystemProperties.set(ANSI, 'never');
  const { log, lines } = withPattern('%clr{%p}');
  log.info('m');
  expect(lines()).toEqual(['INFO']);
});

test.each(['wEx', 'xwEx'])('%%%s sets an error apart', (word) => {
  const { log, lines } = withPattern(`%m%${word}{separator(|)}`);
  log.info('m');
  log.info('m', errorWith('boom', []));
  expect(lines()).toEqual(['m', 'm|Error: boom||']);
});

test.each([
  ['%esb{%m}%esb{}%esb{%X{none}}.', {}, '[m] .'],
  ['%correlationId.', {}, `[${' '.repeat(49)}] .`],
  ['%correlationId.', { traceId: 'abc' }, `[abc${' '.repeat(29)}-${' '.repeat(16)}] .`],
  ['%correlationId{a(2), b(3)}.', { a: 'long', b: 'x' }, '[long-x  ] .'],
])('%s with %j', (pattern, entries, expected) => {
  const { log, lines } = withPattern(pattern);
  ThreadContext.run(entries, () => log.info('m'));
  expect(lines()).toEqual([expected]);
});
