import { LAYOUT, testRule, type Snippets } from '../fixtures/findings';

const SIZE = '<SizeBasedTriggeringPolicy/>';
const TIME = '<TimeBasedTriggeringPolicy/>';
const CRON = '<CronTriggeringPolicy schedule="0 0 0 * * ?"/>';
const OLD = '<IfLastModified age="7d"/>';

const rolling = (filePattern: string, inside: string): Snippets => ({
  appenders: `<RollingFile name="out" fileName="logs/app.log" filePattern="${filePattern}">${LAYOUT}${inside}</RollingFile>`,
});
const deleting = (filePattern: string, attributes: string, conditions: string): Snippets =>
  rolling(
    filePattern,
    `${TIME}<DefaultRolloverStrategy><Delete ${attributes}>${conditions}</Delete></DefaultRolloverStrategy>`,
  );
const glob = (text: string): string => `<IfFileName glob="${text}"/>`;

testRule(
  'size-policy-without-index',
  [[rolling('logs/app-%d.log', `<Policies>${TIME}${SIZE}</Policies>`), 'add %i']],
  [
    rolling('logs/app-%03i.log', SIZE),
    rolling('logs/app-%d{yyyyMMdd-HHmmss}.log', SIZE),
    rolling('logs/app-%d.log', TIME),
  ],
);

testRule(
  'time-policy-without-date',
  [
    [rolling('logs/app-%i.log', TIME), 'such as %d{yyyy-MM-dd}'],
    [rolling('logs/app.old', CRON), 'add %d{yyyy-MM-dd}'],
  ],
  [rolling('logs/app-%d.log', TIME), rolling('logs/app-%i.log', CRON)],
);

const routed = (filePattern: string): Snippets => ({
  appenders: `<Routing name="out"><Routes pattern="$\${ctx:t}"><Route>
    <RollingFile name="f" fileName="logs/\${ctx:t}.log" filePattern="${filePattern}">${LAYOUT}${SIZE}</RollingFile>
  </Route></Routes></Routing>`,
});

testRule(
  'archive-named-like-route',
  [
    [routed('logs/${ctx:t}-%i.log'), 'a folder of their own'],
    [routed('logs/${ctx:t}%02i.log'), 'in .gz'],
  ],
  [routed('logs/${ctx:t}-%i.log.gz'), routed('logs/old/${ctx:t}-%i.log'), routed('logs/${ctx:t}.log.%i')],
);

testRule(
  'delete-misses-archives',
  [
    [deleting('logs/app-%d.log.gz', 'basePath="logs"', glob('app-*.log')), 'write glob="app-*.log.gz"'],
    [
      deleting('logs/app-%d.log', 'basePath="logs" maxDepth="2"', `<IfAll>${glob('*/app-*.log')}</IfAll>`),
      'does not match',
    ],
    [deleting('logs/$${date:yyyy-MM}/app-%d.log', 'basePath="logs"', glob('*/app-*.log')), 'write maxDepth="2"'],
    [deleting('archive/app-%d.log', 'basePath="logs"', OLD), 'lies outside logs'],
    [deleting('logs/app-%d.log', 'basePath="logs"', '<IfFileName regex="app-\\d+\\.log"/>'), 'does not match'],
  ],
  [
    deleting('logs/app-%d.log.gz', 'basePath="./logs/"', glob('app-*.log.gz')),
    deleting('logs/$${date:yyyy-MM}/app-%d.log', 'basePath="logs" maxDepth="2"', glob('*/app-*.log')),
    deleting('logs/app-%d.log', 'basePath="logs"', `<IfAny>${glob('gc-*')}${glob('app-*')}</IfAny>`),
    deleting('logs/app-%d.log', 'basePath="logs"', `<IfNot>${glob('keep-*')}</IfNot>`),
    deleting('logs/app-%d.log', 'basePath="dumps"', glob('*.heapsnapshot')),
    deleting('logs/$${ctx:tenant}-%d.log', 'basePath="logs"', glob('acme-*')),
  ],
);

testRule(
  'delete-too-wide',
  [
    [deleting('logs/app-%d.log', 'basePath="." maxDepth="2"', OLD), 'such as package.json'],
    [deleting('/var/log/app-%d.log.gz', 'basePath="/var/log"', glob('*.gz')), 'other.log.2.gz'],
  ],
  [
    deleting('logs/app-%d.log', 'basePath="logs"', OLD),
    deleting('app-%d.log', 'basePath="."', glob('*.log')),
    deleting('/var/log/app-%d.log.gz', 'basePath="/var/log"', glob('app-*.gz')),
  ],
);
