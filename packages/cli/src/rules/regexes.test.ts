import { testRule, type Snippets } from '../fixtures/findings';

const regex = (source: string): Snippets => ({ top: `<RegexFilter regex="${source}"/>` });

testRule(
  'regex-not-a-search',
  [
    [regex('timeout'), 'write (?s).*timeout.*,'],
    [regex('(?i)ping|pong'), 'write (?is).*(ping|pong).*,'],
    [regex('^GET /health'), 'write (?s)^GET /health.*,'],
    [regex('.*ping|pong.*'), 'write (?s).*(ping|pong).*,'],
  ],
  ['.*timeout.*', '^timeout$', 'GET .*', 'took \\d+ ms', '.*a.*|.*b.*', '\\Aok\\z']
    .map(regex)
    .concat({ top: '<LoggerNameFilter regex="sql|cache"/>' }, { top: '<ContextKeyFilter key="k" regex="on"/>' }),
);

const r = String.raw;
const escaped = (source: string): string => source.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const replace = (source: string): Snippets => ({
  inAppender: `<PatternLayout pattern="%m%n"><Replace regex="${escaped(source)}" replacement="*"/></PatternLayout>`,
});

testRule(
  'regex-backtracking',
  [
    [regex(r`(\w+\s?)*\1`), 'exponential time on a long message, since with a back-reference'],
    [{ top: r`<ContextKeyFilter key="k" regex="(\w+\s?)*\1"/>` }, 'exponential'],
    [{ top: r`<ThrowableFilter message="(?>\w+\s?)@"/>` }, 'atomic group'],
    [regex(r`(.+)(a|aa)+\1`), 'exponential'],
    [{ inAppender: r`<PatternLayout pattern="%replace{%m}{(\d+-?)+x\1}{*}%n"/>` }, 'exponential'],
    [regex(r`.*(\w+) \1.*`), 'quadratic time on a long message, since with a back-reference'],
    [replace(r`<(\w+)>.*?</\1>`), 'quadratic'],
    [replace(r`(?i)<(pin|key)>.*?</\1>`), 'quadratic'],
    [replace(r`"(?:[^"\\]|\\.)*+"`), 'atomic group or possessive quantifier'],
    [replace(r`(?>\w+\s?)@`), 'atomic group'],
    [replace(r`.(?=(.*)@)`), 'look-around that has a group'],
    [replace(r`.*x\d{30000}`), 'counts are so large'],
  ],
  [
    ...['(a+)+b', r`(\w+\s?)*`, r`(.|\s)*x`, '(.*,)*end', '(a++)+b', '(?>a+)+b', '.*a.*b.*', '(?>.*a.*b)c'].map(regex),
    ...['(?=(.*)@).*', r`(\w+)=\1`].map(regex),
    ...['(.*)foo(.*)', r`\s+$`, r`\w++@\w+`, '.(?=.*@)', r`(["']).*?\1`, r`<(pin|key)>.*?</\1>`].map(replace),
    ...[r`(\w)\1+`, r`\b(\w+)\s+\1\b`, r`key=(?>[^&amp;]+)`].map(replace),
  ],
);
