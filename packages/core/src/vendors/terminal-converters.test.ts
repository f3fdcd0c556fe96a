import { withPattern } from '../layouts/pattern/fixtures/with-pattern';

test('%stripAnsi removes escape sequences from the message and from inner converters', () => {
  const { log, lines } = withPattern('%stripAnsi{%style{%p}{red} %m}');
  log.info('\x1b[38;2;255;0;0mred\x1b[m \x1b[2Kerased [31m \x1b');
  expect(lines()).toEqual(['INFO red erased [31m \x1b']);
});

test.each(['%stripAnsi', '%highlightError{a}{b}', '%minecraftFormatting'])('%s is reported', (pattern) => {
  expect(withPattern(pattern).status).toEqual([expect.stringContaining('it must be written with {pattern}')]);
});
