import { scratch } from '@decaflog/test-support/scratch';
import path from 'node:path';
import { Configurator, getLogger } from 'decaflog';
import { configureMain, list } from '../fixtures/setup';

const log = getLogger('test');

const configureMasks = (masks: string, attributes = '') =>
  configureMain(`${list('list', '%m%notEmpty{ %X{card}}')}
    <Rewrite name="main"><AppenderRef ref="list"/>
      <RedactionRewritePolicy ${attributes}>${masks}</RedactionRewritePolicy>
    </Rewrite>`);

test("several masks apply in order, in Java's dialect, to texts and numbers", () => {
  const { lines, status } = configureMasks(
    `<Mask regex="\\d{12}+(?&lt;end>\\p{Digit}{4})" replacement="\\$#\${end}"/>
     <Mask regex="(?i)(bearer) \\S+" replacement="$1 -"/>
     <Mask regex="\\Asecret\\z"/>
     <Mask><Regex>gone </Regex><Replacement/></Mask>`,
    'mask="$0\\"',
  );
  log.info('paid with 4111111111111111 and {}', 5500000000000004n);
  log.info({ card: 4111111111111111 }, 'BEARER abc, gone');
  log.info('a {} and a {}', 'secret', { word: 'secret' });
  expect(status).toEqual([]);
  expect(lines()).toEqual(['paid with $#1111 and $#0004', 'BEARER -  $#1111', "a $0\\ and a { word: '$0\\\\' }"]);
});

test('a replacement is not masked again, neither by its Mask nor by a key', () => {
  const { lines } = configureMasks(
    '<Mask regex="pin" replacement="[pin hidden]"/><Mask regex="(token=)\\w+" replacement="$1***"/>',
    'keys="token"',
  );
  log.info('pin {}', 'pin');
  log.info('{}', { a: 'pin' });
  log.info('token=abc');
  expect(lines()).toEqual(['[pin hidden] [pin hidden]', "{ a: '[pin hidden]' }", 'token=***']);
});

test("an error's message, stack, properties, causes and suppressed errors are masked in a copy", () => {
  configureMasks('<Mask regex="^sk-\\w+"/>');
  const inner = Object.assign(new RangeError('sk-1\n    at fake (x.js:1:1)'), { detail: 'sk-2' });
  const error = new Error('sk-3', { cause: new AggregateError([inner, 'sk-4'], 'sk-5') });
  log.error('failed', error);
  const [{ thrown }] = Configurator.getAppender('list')!.events! as any;
  expect(thrown.stack).toBe(error.stack!.replace('sk-3', '[REDACTED]'));
  expect(thrown.cause.message).toBe('[REDACTED]');
  const [copy, text] = thrown.cause.errors;
  expect(copy).toBeInstanceOf(RangeError);
  expect([copy.stack, copy.detail, text]).toEqual([
    inner.stack!.replace('sk-1', '[REDACTED]'),
    '[REDACTED]',
    '[REDACTED]',
  ]);
  expect([error.message, inner.detail]).toEqual(['sk-3', 'sk-2']);
});

test('a second policy still finds its keys behind a Mask', () => {
  const { lines } = configureMain(`${list()}
    <Rewrite name="second"><AppenderRef ref="list"/><RedactionRewritePolicy keys="pin" mask="-"/></Rewrite>
    <Rewrite name="main"><AppenderRef ref="second"/><RedactionRewritePolicy mask="+"><Mask regex="sk-\\w+"/></RedactionRewritePolicy></Rewrite>`);
  log.info('sk-1 {}', { pin: 1234 });
  expect(lines()).toEqual(["+ { pin: '-' }"]);
});

test('a Mask with only text content sets what replaces a value, as any attribute can be a child', () => {
  const { lines, status } = configureMasks('<Keys>pin</Keys><Mask>xxx</Mask>');
  log.info({ pin: 1 });
  expect([...lines(), ...status]).toEqual(['pin="xxx"']);
});

const yaml = (policy: string) => `Configuration:
  Appenders:
    List: { name: list, PatternLayout: { pattern: '%m' } }
    Rewrite:
      name: main
      AppenderRef: { ref: list }
      RedactionRewritePolicy:
        ${policy.replaceAll('\n', '\n        ')}
  Loggers: { Root: { level: info, AppenderRef: { ref: main } } }`;

const json = (masks: string) => `{"Configuration": {
  "Appenders": {
    "List": {"name": "list", "PatternLayout": {"pattern": "%m"}},
    "Rewrite": {"name": "main", "AppenderRef": {"ref": "list"}, "RedactionRewritePolicy": {"keys": "pin", ${masks}}}},
  "Loggers": {"Root": {"level": "info", "AppenderRef": {"ref": "main"}}}}}`;

const properties = (...policy: string[]) => `appender.l.type = List
appender.l.name = list
appender.l.layout.type = PatternLayout
appender.l.layout.pattern = %m
appender.r.type = Rewrite
appender.r.name = main
appender.r.ref.type = AppenderRef
appender.r.ref.ref = list
${policy.map((line) => `appender.r.policy${line}`).join('\n')}
rootLogger = info, main`;

const POLICY = ['.type = RedactionRewritePolicy', '.keys = pin'];

function logWith(format: string, content: string): unknown {
  const file = `log4j2.${format}`;
  Configurator.initialize(path.join(scratch({ [file]: content }), file));
  log.info('a 1234 sk-x');
  return Configurator.getAppender('list')!.messages![0];
}

test.each([
  ['yaml', yaml("Mask:\n  - { regex: '\\d+', replacement: '#' }\n  - regex: sk-\\w")],
  ['json', json('"Mask": [{"regex": "\\\\d+", "replacement": "#"}, {"regex": "sk-\\\\w"}]')],
  [
    'properties',
    properties(
      ...POLICY,
      '.a.type = Mask',
      '.a.regex = \\\\d+',
      '.a.replacement = #',
      '.mask.type = Mask',
      '.mask.regex = sk-\\\\w',
    ),
  ],
])('masks work in %s', (format, content) => {
  expect(logWith(format, content)).toBe('a # [REDACTED]');
});

test.each([
  ['the same key twice', 'yaml', yaml('Mask: { regex: a }\nMask: { regex: b }')],
  ['a list of bare regexes', 'yaml', yaml('keys: pin\nMask: [a, b]')],
  ['a bare regex', 'yaml', yaml('keys: pin\nMask: \\d+')],
  ['a list of keys', 'yaml', yaml('keys: [a, b]\nMask: { regex: a }')],
  ['an empty policy', 'yaml', yaml('')],
  ['a backspace for a word boundary', 'json', json('"Mask": {"regex": "\\b1234"}')],
  ['a policy without a type', 'properties', properties('.keys = pin')],
  ['a type in the wrong place', 'properties', properties(' = RedactionRewritePolicy')],
  ['a Mask without a type', 'properties', properties(...POLICY, '.a.regex = x')],
  ['single backslashes', 'properties', properties(...POLICY, '.a.type = Mask', '.a.regex = \\d+')],
])('%s in %s withholds the events', (_, format, content) => {
  expect(logWith(format, content)).toMatch(/^\[withheld: the rewrite policy at log4j2\.\w+:\d+ has a mistake]$/);
});
