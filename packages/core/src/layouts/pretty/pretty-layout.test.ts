import { Level, MarkerManager, StructuredDataMessage, getLogger, ThreadContext } from 'decaflog';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { withLayout } from '../fixtures/layout-setup';

function pretty(attributes = 'datePattern="" loggerWidth="0"') {
  const { take, ...rest } = withLayout(`<PrettyLayout ${attributes}/>`);
  return { ...rest, lines: () => take().join('').split(/\r?\n/).slice(0, -1) };
}

function errorWith(message: string, frames: string[], properties: object = {}): Error {
  const stack = [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n');
  return Object.assign(new Error(message), { stack }, properties);
}

describe('the line', () => {
  test('messages start in one column, whatever the level and the logger', () => {
    const { lines, status } = pretty('');
    getLogger('db').info('one');
    getLogger('com.acme.orders.service').error('two');
    getLogger('').warn('three');
    expect(lines().map((line) => line.replace(/^\d\d:\d\d:\d\d\.\d{3} /, 'TIME '))).toEqual([
      'TIME INFO  db               one',
      'TIME ERROR c.a.o.service    two',
      'TIME WARN  root             three',
    ]);
    expect(status).toEqual([]);
  });

  test.each([
    [18, 'c.a.orders.service'],
    [3, 'c.a.o.service'],
    [0, 'com.acme.orders.service'],
  ])('loggerWidth="%d" gives %s', (width, name) => {
    const { lines } = pretty(`datePattern="" loggerWidth="${width}"`);
    getLogger('com.acme.orders.service').info('x');
    expect(lines()).toEqual([`INFO  ${name} x`]);
  });

  test('has the marker, the context stack, the fields and the call site', () => {
    const { log, lines } = pretty('datePattern="" loggerWidth="0" locationInfo="true"');
    ThreadContext.run({ user: 'ada' }, () => {
      ThreadContext.push('cart');
      ThreadContext.push('pay');
      log.info(MarkerManager.getMarker('AUDIT'), 'Paid {}', 7);
    });
    expect(lines()).toEqual([
      expect.stringMatching(/^INFO {2}app #AUDIT \[cart > pay\] Paid 7 {2}user=ada {2}\(pretty-layout.test.ts:\d+\)$/),
    ]);
  });

  test('the entries of a map message are fields, before the context data', () => {
    const { log, lines } = pretty();
    ThreadContext.run({ a: 1 }, () => log.info({ orderId: 7 }));
    log.info(new StructuredDataMessage('transfer', 'Done', 'Audit', { amount: 200 }));
    expect(lines()).toEqual(['INFO  app orderId=7 a=1', 'INFO  app Audit [transfer] Done  amount=200']);
  });

  test('mistaken attributes are reported, and the layout still works', () => {
    const { log, lines, status } = pretty('datePattern="VVV" loggerWidth="-1"');
    log.info('x');
    expect(status).toEqual([expect.stringContaining('so 0 is used'), expect.stringContaining('the default pattern')]);
    expect(lines()).toEqual([expect.stringMatching(/^\d{4}-.* INFO {2}app x$/)]);
  });
});

describe('values', () => {
  test.each([
    ['two words', '"two words"'],
    ['', '""'],
    ['7', '"7"'],
    ['a="b"', '"a=\\"b\\""'],
    [7n, '7'],
    [null, 'null'],
    [undefined, 'undefined'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [['a', 1], '["a", 1]'],
    [{ x: 1, y: {} }, '{ x: 1, y: {} }'],
  ])('%p stays on the line as %s', (value, text) => {
    const { log, lines } = pretty();
    log.info({ value }, 'x');
    expect(lines()).toEqual([`INFO  app x  value=${text}`]);
  });

  test('larger ones go below, broken only as far as they must be', () => {
    const { log, lines } = pretty();
    const note = 'n'.repeat(90);
    const order = { customer: { id: 42, name: 'Ada' }, items: [{ sku: 'A' }, { sku: 'B', note }] };
    log.info({ id: 7, order, sql: 'SELECT 1\n  FROM t\n', url: note }, 'Loaded');
    expect(lines()).toEqual([
      'INFO  app Loaded  id=7',
      '  │ order:',
      '  │   customer: { id: 42, name: "Ada" }',
      '  │   items:',
      '  │     - { sku: "A" }',
      '  │     - sku: "B"',
      `  │       note: "${note}"`,
      '  │ sql:',
      '  │   SELECT 1',
      '  │     FROM t',
      `  │ url: "${note}"`,
    ]);
  });

  test('a long array by itself fills lines', () => {
    const { log, lines } = pretty();
    const numbers = Array.from({ length: 30 }, (_, index) => 1000 + index);
    log.info(numbers);
    expect(lines()).toEqual([
      'INFO  app Items:',
      `  │ ${numbers.slice(0, 16).join(', ')},`,
      `  │ ${numbers.slice(16).join(', ')}`,
    ]);
  });

  test("a text's control characters are escaped, its colours removed and its lines indented", () => {
    const { log, lines } = pretty();
    log.info({ 'k\n': '\x1b[31m' }, '\x1b[32mok\x1b[0m\x1b[2J\r\u202e\nERROR app forged');
    expect(lines()).toEqual(['INFO  app ok\\x1b[2J\\r\\u202e', '          ERROR app forged', '  │ "k\\n"=\\x1b[31m']);
  });
});

describe('errors', () => {
  const file = path.join(process.cwd(), 'src', 'a b.js');
  const shown = path.join('src', 'a b.js');

  test('come with their properties, causes and suppressed errors', () => {
    const { log, lines } = pretty();
    const main = `main (${file}:9:1)`;
    const refused = errorWith('refused', [`${pathToFileURL(file)}:2:3`, main], { code: 'E1', config: { key: 's' } });
    const cause = Object.assign(new AggregateError([refused, 'late'], 'none left'), { stack: `x\n    at ${main}` });
    log.error('Failed', errorWith('two\nlines', [main], { status: 502, cause }));
    expect(lines()).toEqual([
      'ERROR app Failed',
      '  │ Error: two',
      '  │   lines',
      '  │   status=502',
      `  │   at main (${shown}:9:1)`,
      '  │ Caused by: AggregateError: none left',
      `  │   at main (${shown}:9:1)`,
      '  │   Suppressed: Error: refused',
      '  │     code=E1',
      `  │     at ${shown}:2:3`,
      '  │     ... 1 more, as above',
      '  │   Suppressed: string: late',
    ]);
  });

  test('are named once if they are the message, and end if they are their own cause', () => {
    const { log, lines } = pretty();
    const error = errorWith('loop', ['f (/x.js:1:1)']);
    log.error(Object.assign(error, { cause: error }));
    expect(lines()).toEqual([
      'ERROR app Error: loop',
      '  │   at f (/x.js:1:1)',
      '  │ Caused by: Error: loop (shown above)',
    ]);
  });

  test("in a field are printed as errors, and the event's own only once", () => {
    const { log, lines } = pretty();
    const own = errorWith('own', []);
    log.error({ first: errorWith('other', [], { code: 1 }), own }, 'Failed', own);
    expect(lines()).toEqual([
      'ERROR app Failed',
      '  │ first:',
      '  │   Error: other',
      '  │     code=1',
      '  │ Error: own',
    ]);
  });

  test("have the frames of Node and of libraries dimmed, and the application's not", () => {
    const { log, lines } = pretty('color="always"');
    const others = ['f (/app/node_modules/x/i.js:1:1)', 'g (node:fs:1:1)', 'Array.map (<anonymous>)'];
    log.error('Failed', errorWith('e', [`mine (${file}:1:1)`, ...others]));
    expect(lines().map((line) => line.split('│\x1b[0m   ')[1])).toEqual([
      undefined,
      undefined,
      `\x1b[2mat\x1b[0m mine (\x1b[1m${shown}\x1b[0m:1:1)`,
      ...others.map((frame) => `\x1b[2mat ${frame}\x1b[0m`),
    ]);
  });
});

test('a custom level has the colour of the standard level that it reaches', () => {
  const { log, lines } = pretty('color="always"');
  log.log(Level.forName('ALERT', 250), 'x');
  expect(lines()[0]).toContain('\x1b[1;33mALERT\x1b[0m');
});
