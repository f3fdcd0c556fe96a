import { withLayout } from '../fixtures/layout-setup';

test('a cell that a spreadsheet would run becomes text, and numbers stay', () => {
  const { log, take } = withLayout('<CsvParameterLayout/>');
  log.info('', '=1+1', '@SUM(A1)', '\t+A1', '-1+A1', -5, '-1.5', '+7', 'a=b');
  expect(take()).toEqual(["'=1+1,'@SUM(A1),'\t+A1,'-1+A1,-5,-1.5,+7,a=b\r\n"]);
});

test('a message without parameters is one cell', () => {
  const { log, take } = withLayout('<CsvParameterLayout/>');
  log.info('started, at last');
  expect(take()).toEqual(['"started, at last"\r\n']);
});

test('NON_NUMERIC quotes by the type of a value', () => {
  const { log, take } = withLayout('<CsvParameterLayout quoteMode="NON_NUMERIC" nullString="-"/>');
  log.info('', 1, '1', 2n, null);
  expect(take()).toEqual(['1,"1",2,-\r\n']);
});

test.each([
  ['quoteMode="NONE"', 'needs an escape character'],
  ['delimiter="&quot;"', 'must differ from quote'],
  ['delimiter="\\t"', 'a tab is written &#9;'],
])('%s is reported', (attribute, message) => {
  expect(withLayout(`<CsvLogEventLayout ${attribute}/>`).status).toEqual([expect.stringContaining(message)]);
});
