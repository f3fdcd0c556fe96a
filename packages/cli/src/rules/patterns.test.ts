import { testRule, type Snippets } from '../fixtures/findings';

const pattern = (text: string): Snippets => ({ inAppender: `<PatternLayout pattern="${text}"/>` });
const date = (text: string): Snippets => pattern(`%d{${text}} %m%n`);
const selector = (text: string): Snippets => ({
  inAppender: `<PatternLayout pattern="%m"><LevelPatternSelector defaultPattern="%m%n"><PatternMatch key="WARN" pattern="${text}"/></LevelPatternSelector></PatternLayout>`,
});

testRule(
  'week-year',
  [
    [date('YYYY-MM-dd'), 'write yyyy-MM-dd'],
    [pattern('%style{%d{dd.MM.YY}}{red}%n'), 'write dd.MM.yy'],
    [pattern('%highlightError{%d{dd.MM.YY} %m%n}'), 'write dd.MM.yy'],
    [
      { inAppender: '<PatternLayout><LoggerNamePatternSelector defaultPattern="%d{YY-MM} %m%n"/></PatternLayout>' },
      'write yy-MM',
    ],
    [
      {
        appenders:
          '<RollingFile name="out" filePattern="a-%d{YYYYMMdd}.log"><TimeBasedTriggeringPolicy/></RollingFile>',
      },
      'yyyyMMdd',
    ],
  ],
  ['yyyy-MM-dd', "YYYY-'W'ww", "'Y'yyyy-MM-dd", 'DEFAULT', 'UNIX_MILLIS'].map(date),
);

testRule(
  'twelve-hour-clock',
  [
    [date("'at' hh:mm:ss"), "write 'at' HH:mm:ss"],
    [{ inAppender: '<PrettyLayout datePattern="hh:mm"/>' }, 'write HH:mm'],
  ],
  [
    { inAppender: '<PrettyLayout datePattern="ISO8601"/>' },
    date('hh:mm a'),
    date("HH'h'mm"),
    pattern('%d{hh:mm} %d{a}%n'),
  ],
);

testRule(
  'date-letter-case',
  [
    [date('yyyy-mm-dd HH:mm'), 'write yyyy-MM-dd HH:mm'],
    [date('yyyy-MM-DD'), 'write yyyy-MM-dd'],
    [date('HH:MM:ss'), 'write HH:mm:ss'],
    [date('HH:mm:SS'), 'write HH:mm:ss'],
  ],
  ['yyyy-DDD', 'yyyyMMddHHmmss', 'HH:mm:ss:SS', 'ISO8601'].map(date),
);

testRule(
  'converter-prefix',
  [
    [pattern('%-5Level %m%n'), 'read as %L and the text "evel"; write %level'],
    [pattern('%ndc %m%n'), 'write %NDC'],
    [pattern('%highlight{%thead} %m%n'), 'did you mean "%thread"?'],
    [pattern('%requestId %m%n'), '%X{requestId}'],
  ],
  ['%level %NDC %m%n', '%rms %m%n', '%p_%m%nEnd%n', '%%Level %m%n'].map(pattern),
);

testRule(
  'no-line-end',
  [
    [pattern('%p %m'), 'add %n'],
    [pattern('%m%%n'), 'add %n'],
    [selector('! %m'), 'add %n'],
  ],
  [
    pattern('%highlight{%m%n}'),
    pattern('%m\\n'),
    selector('! %m%n'),
    { inAppender: '<PatternLayout header="Start"/>' },
    { appenders: '<List name="out"><PatternLayout pattern="%m"/></List>' },
  ],
);
