import path from 'node:path';
import { getLogger, MarkerManager, StructuredDataMessage, ThreadContext, type Logger } from 'decaflog';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { allSteps } from '../explain/explanation';
import { PLACES, withFilter } from './fixtures/places';

type Call = { logger?: string; level?: string; args?: [any, ...any[]]; context?: Record<string, unknown>; at?: string };

const log = getLogger('com.acme.orders');
const AUDIT = MarkerManager.getMarker('AUDIT');
const LOGIN = MarkerManager.getMarker('LOGIN').addParents(AUDIT);
const users = path.join(scratch({ 'users.json': '{"configs": {"user": ["ada"]}}' }), 'users.json');
const pair = (key: string, value: string): string => `<KeyValuePair key="${key}" value="${value}"/>`;
const [ada, bob] = [{ context: { user: 'ada' } }, { context: { user: 'bob' } }];

function play<M extends 'log' | 'explain'>(method: M, call: Call) {
  const { logger = log.name, level = 'INFO', args = ['hello'], context = {}, at = '2024-03-06T12:00:00Z' } = call;
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.parse(at));
  try {
    return ThreadContext.run(context, () => getLogger(logger)[method](level, ...args)) as ReturnType<Logger[M]>;
  } finally {
    clock.mockRestore();
  }
}

/** A filter, a call that passes, one that then does not, and the reason for that. */
const FILTERS: [string, Call, Call, string][] = [
  ['<ThresholdFilter level="info"/>', {}, { level: 'DEBUG' }, 'DEBUG is less severe than INFO'],
  ['<LevelMatchFilter level="info"/>', {}, { level: 'WARN' }, 'the level is WARN, not INFO'],
  ['<LevelRangeFilter minLevel="warn" maxLevel="info"/>', {}, { level: 'ERROR' }, 'ERROR is outside WARN to INFO'],
  ['<BurstFilter rate="0.001" maxBurst="1"/>', {}, {}, 'the limit of 1 in 1000 s is reached'],
  ['<MarkerFilter marker="AUDIT"/>', { args: [LOGIN, 'in'] }, {}, 'the event has no marker, and AUDIT is wanted'],
  ['<NoMarkerFilter/>', {}, { args: [LOGIN, 'in'] }, 'the event has the marker LOGIN'],
  ['<StringMatchFilter text="42"/>', { args: ['id {}', 42] }, {}, 'the message lacks "42"'],
  ['<RegexFilter regex="ell"/>', { args: ['ell'] }, {}, 'a part does, but the whole message must'],
  ['<RegexFilter regex="h.*"/>', {}, { args: ['h\ni'] }, '"." needs (?s) to match a line break'],
  [
    `<MapFilter>${pair('n', '1')}${pair('n', '2')}</MapFilter>`,
    { args: [{ n: 2 }] },
    { args: [{ n: 3 }] },
    'n is "3", not "1" or "2"',
  ],
  [
    `<StructuredDataFilter>${pair('id.name', 'pay')}</StructuredDataFilter>`,
    { args: [new StructuredDataMessage('pay@1', 'paid', 'Audit')] },
    { args: [new StructuredDataMessage('ship@1', 'sent', 'Audit')] },
    'id.name is "ship", not "pay"',
  ],
  [`<ContextMapFilter>${pair('user', 'ada')}</ContextMapFilter>`, ada, {}, 'in the context, there is no user'],
  [`<MutableContextMapFilter configLocation="${users}"/>`, ada, bob, `not "ada" (values from ${users})`],
  [
    `<DynamicThresholdFilter key="user">${pair('ada', 'INFO')}</DynamicThresholdFilter>`,
    ada,
    bob,
    'INFO is less severe than ERROR, the default threshold for user="bob"',
  ],
  [
    '<TimeFilter start="22:00:00" end="06:00:00" timezone="Asia/Tokyo"/>',
    { at: '2024-03-06T16:00:00Z' },
    {},
    '21:00:00 in Asia/Tokyo is outside 22:00:00 to 06:00:00',
  ],
  [
    '<ScriptFilter><Script name="s" language="groovy">ThreadContext.get("user") == "ada" ?: "no"</Script></ScriptFilter>',
    ada,
    bob,
    'the script "s" returned "no", which is no boolean',
  ],
  ['<SamplingFilter rate="0"/>', { level: 'WARN' }, {}, 'one by one, and the next is outside the sample of 0'],
  [
    '<SamplingFilter rate="0.2" key="trace"/>',
    { context: { trace: 'hello' } },
    { context: { trace: 'test' } },
    'trace="test" is outside the sample of 0.2',
  ],
  ['<DuplicateMessageFilter maxRepeats="0"/>', {}, {}, 'it is repeat 1 in 60 s, and the limit is 0'],
  ['<LoggerNameFilter regex="\\Qcom.acme.\\E.*+"/>', {}, { logger: 'x.com.acme.y' }, '"x.com.acme.y" does not match'],
  [
    '<ThrowableFilter type="TypeError"/>',
    { args: ['failed', new Error('outer', { cause: new TypeError('inner') })] },
    { args: ['failed', new RangeError('other')] },
    'neither the RangeError nor any of its causes has the type TypeError',
  ],
  ['<ThrowableFilter/>', { args: [new Error('alone')] }, {}, 'the event has no error'],
  ['<ContextKeyFilter key="user"/>', { context: { user: '' } }, { context: { user: null } }, 'the context has no user'],
  ['<ContextKeyFilter key="user"/>', { context: { user: 0 } }, {}, 'the context has no user'],
  [
    '<ContextKeyFilter key="id" regex="\\p{Digit}{2}"/>',
    { context: { id: 42 } },
    { context: { id: 420 } },
    'id="420" does not match',
  ],
  [
    '<Filters><NoMarkerFilter onMatch="ACCEPT" onMismatch="NEUTRAL"/><DenyAllFilter/></Filters>',
    {},
    { args: [AUDIT, 'x'] },
    'it denies every event',
  ],
];

describe.each(PLACES)('on the %s', (place) => {
  test.each(FILTERS)('%s decides, and explains without using anything up', (filter, passing, failing, reason) => {
    const { status, lines } = configure(withFilter(filter, place));
    expect(play('explain', passing).logged).toBe(true);
    play('log', passing);
    expect(lines()).toHaveLength(1);
    const { logged, steps } = play('explain', failing);
    play('log', failing);
    expect([logged, lines().length, status]).toEqual([false, 1, []]);
    expect(allSteps(steps).findLast(({ result }) => result === 'DENY')?.reason).toContain(reason);
  });
});

test('a threshold follows a context value that changes in place', () => {
  const filter = `<DynamicThresholdFilter key="user">${pair('ada', 'DEBUG')}</DynamicThresholdFilter>`;
  const { lines } = configure(withFilter(filter, 'context'));
  const user = { name: 'ada', toString: () => user.name };
  ThreadContext.run({ user }, () => {
    log.debug('first');
    user.name = 'bob';
    log.debug('second');
  });
  expect(lines()).toEqual(['first']);
});

test('a burst goes by the monotonic clock, whatever the wall clock does', () => {
  const { lines } = configure(withFilter('<BurstFilter rate="2" maxBurst="2"/>'));
  const clock = jest.spyOn(performance, 'now');
  for (const [index, now] of [0, 600, 999, 1000, 1001, 1600].entries()) {
    clock.mockReturnValue(now);
    play('log', { args: [`${now}`], at: `${2030 - index}-01-01T00:00:00Z` });
  }
  clock.mockRestore();
  expect(lines()).toEqual(['0', '600', '1000', '1600']);
});

test('a time window is right when the wall clock is set back', () => {
  const { lines } = configure(withFilter('<TimeFilter start="09:00:00" end="10:00:00" timezone="UTC"/>'));
  for (const at of ['2024-03-08T09:30:00Z', '2024-03-06T09:30:00Z', '2024-03-06T10:00:00.001Z'])
    play('log', { args: [at], at });
  expect(lines()).toEqual(['2024-03-08T09:30:00Z', '2024-03-06T09:30:00Z']);
});

test.each([
  ['<LevelRangeFilter minLevel="debug" maxLevel="error"/>', 'write minLevel="ERROR" maxLevel="DEBUG"'],
  ['<RegexFilter regex="a(b"/>', 'a "(" is never closed at character 2'],
  ['<TimeFilter start="5:00"/>', 'it is not a time as HH:mm:ss'],
  ['<TimeFilter timezone="Mars/Olympus"/>', '"Mars/Olympus" is not a time zone'],
  ['<MarkerFilter/>', 'it needs the attribute "marker"'],
  ['<SamplingFilter/>', 'it needs the attribute "rate"'],
  ['<SamplingFilter rate="10"/>', 'rate must be from 0 to 1'],
  ['<DuplicateMessageFilter maxRepeats="-1"/>', 'maxRepeats cannot be negative'],
  ['<DuplicateMessageFilter intervalSeconds="0"/>', 'intervalSeconds must be greater than 0'],
  ['<LoggerNameFilter/>', 'it needs the attribute "regex"'],
  ['<ContextKeyFilter/>', 'it needs the attribute "key"'],
  ['<MapFilter/>', 'it needs a KeyValuePair'],
  [`<MapFilter operator="xor">${pair('a', 'b')}</MapFilter>`, 'counts as "and"'],
  [`<DynamicThresholdFilter key="k">${pair('a', 'WARM')}</DynamicThresholdFilter>`, 'did you mean "WARN"?'],
  ['<MutableContextMapFilter configLocation="jar:file:a.jar!/a.json"/>', 'the protocol jar is not supported'],
])('%s is reported with its line', (filter, problem) => {
  const [first] = configure(withFilter(filter)).status;
  expect(first).toMatch(/log4j2\.xml:2:\d+: /);
  expect(first).toContain(problem);
});

test.each([
  '<ContextKeyFilter key="user" regex="a(" onMatch="DENY"/>',
  '<ThrowableFilter onMatch="DENY"><Message>a(</Message></ThrowableFilter>',
])('%s is left out, instead of matching more than was meant', (filter) => {
  const { status, lines } = configure(withFilter(filter));
  log.error({ user: 'ada' }, 'failed', new Error('declined'));
  expect(status.join()).toMatch(/never closed.*is left out: it needs a valid attribute/);
  expect(lines()).toHaveLength(1);
});

test.each([
  ['<LoggerNameFilter regex=".*\\.orders" onMatch="ACCEPT" onMismatch="NEUTRAL"/>', { logger: 'com.acme' }],
  ['<ContextKeyFilter key="user" onMatch="ACCEPT" onMismatch="NEUTRAL"/>', { context: {} }],
])('%s lifts the level only for what it matches', (filter, other) => {
  const { lines } = configure(withFilter(filter, 'context', 'warn'));
  play('log', { ...ada, args: ['lifted'] });
  play('log', { ...ada, ...other });
  expect(lines()).toEqual(['lifted']);
});
