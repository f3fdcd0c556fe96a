import { testRule, type Parts } from '../fixtures/findings';

const regex = (source: string): Parts => ({ top: `<RegexFilter regex="${source}"/>` });

testRule(
  'regex-not-a-search',
  [
    [regex('timeout'), 'write (?s).*timeout.*,'],
    [regex('(?i)ping|pong'), 'write (?is).*(ping|pong).*,'],
    [regex('^GET /health'), 'write (?s)^GET /health.*,'],
    [regex('.*ping|pong.*'), 'write (?s).*(ping|pong).*,'],
  ],
  ['.*timeout.*', '^timeout$', 'GET .*', 'took \\d+ ms', '.*a.*|.*b.*', '\\Aok\\z'].map(regex),
);

testRule(
  'regex-backtracking',
  [
    ...['(a+)+b', '(\\w+\\s?)*', '(.|\\s)*x', '(a|aa)+', '(.*,)*end', '(?i)(a|A)*'].map((source): [Parts, string] => [
      regex(source),
      'exponential',
    ]),
    [{ inAppender: '<PatternLayout pattern="%replace{%m}{(\\d+-?)+x}{*}%n"/>' }, 'exponential'],
  ],
  [
    ...[
      '(\\w+\\s)*',
      '(\\d+\\.)+\\d+',
      '(a++)+b',
      '(?>a+)+b',
      '(.|\\n)*x',
      '(a{2}b|ab)+',
      '(a|ab)*c',
      '.*a.*b.*',
      '(\\d{3})+',
    ].map(regex),
    { inAppender: '<PatternLayout pattern="%m%n"><Replace regex="(\\d+-?)+" replacement="*"/></PatternLayout>' },
  ],
);
