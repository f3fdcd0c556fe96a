import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import { LAYOUT, REF, sourcesOf, xmlOf, type Snippets } from '../fixtures/findings';
import { decaflog } from '../fixtures/run-command';
import { inspect } from '../inspect/inspect';
import { stdout } from '../output/terminal';
import { traceMatrix } from './matrix';
import { renderMatrix } from './render-matrix';

/** The rows of the table, without the padding. */
function rowsOf(snippets: Snippets): string[] {
  const { model, secrets } = inspect(sourcesOf(xmlOf(snippets)), () => true);
  const table = renderMatrix(traceMatrix(model!), secrets, { ...stdout, paint: (text) => text });
  return table.replace(/ +/g, ' ').split('\n').slice(1, -2);
}

const LIFT = 'onMatch="ACCEPT" onMismatch="NEUTRAL"';
const [A, B] = ['a', 'b'].map((name) => `<Console name="${name}">${LAYOUT}</Console>`);

test.each<[Snippets, string[]]>([
  [{ level: 'OFF' }, ['Root (none) · · · · · ·']],
  [{ inAppender: '<LevelRangeFilter minLevel="ERROR" maxLevel="WARN"/>' }, ['Root out · · · ✓ ✓ ·']],
  [{ inAppender: '<BurstFilter level="WARN"/>' }, ['Root out · · ? ? ✓ ✓']],
  [{ top: '<SamplingFilter rate="0.1"/>' }, ['Root out · · ? ✓ ✓ ✓']],
  [{ top: '<SamplingFilter rate="0"/>' }, ['Root out · · · ✓ ✓ ✓']],
  [{ top: `<MarkerFilter marker="A" ${LIFT}/>` }, ['Root out ? ? ✓ ✓ ✓ ✓']],
  [
    { top: `<DynamicThresholdFilter key="k" ${LIFT}><KeyValuePair key="v" value="DEBUG"/></DynamicThresholdFilter>` },
    ['Root out · ? ✓ ✓ ✓ ✓'],
  ],
  [
    { inRoot: `<Filters><ThresholdFilter ${LIFT}/><DuplicateMessageFilter/></Filters>${REF}` },
    ['Root out · · ? ? ✓ ✓'],
  ],
  [
    { loggers: `<Logger name="a" level="DEBUG"><AppenderRef ref="out"><NoMarkerFilter/></AppenderRef></Logger>` },
    ['Root out · · ✓ ✓ ✓ ✓', 'a out · ✓? ✓? ✓? ✓? ✓?'],
  ],
  [
    { appenders: `${A}${B}<Async name="out"><AppenderRef ref="a"/><AppenderRef ref="b" level="ERROR"/></Async>` },
    ['Root a · · ✓ ✓ ✓ ✓', 'Root b · · · · ✓ ✓'],
  ],
  [
    { appenders: `${A}${B}<Failover name="out" primary="a"><Failovers><AppenderRef ref="b"/></Failovers></Failover>` },
    ['Root a · · ✓ ✓ ✓ ✓'],
  ],
  [
    { appenders: `${A}<Routing name="out"><Routes pattern="$\${ctx:k}"><Route ref="a"/></Routes></Routing>` },
    ['Root out · · ✓ ✓ ✓ ✓'],
  ],
  [
    { appenders: `${A}<FingersCrossed name="out"><AppenderRef ref="a"/></FingersCrossed>`, level: 'DEBUG' },
    ['Root a · ? ✓ ✓ ✓ ✓'],
  ],
])('%j', (snippets, rows) => expect(rowsOf(snippets)).toEqual(rows));

test('the command shows custom levels, hides secrets and creates no file', async () => {
  const folder = scratch({
    'log4j2.xml': xmlOf({
      top: '<CustomLevels><CustomLevel name="NOTICE" intLevel="350"/></CustomLevels>',
      appenders: `<File name="out" fileName="out.log">${LAYOUT}</File>`,
      loggers: `<Logger name="shop.\${env:API_TOKEN}" level="ERROR">${REF}</Logger>`,
      level: 'NOTICE',
    }),
  });
  const before = fs.readdirSync(folder);
  expect(await decaflog(folder, 'tree --matrix', { API_TOKEN: 'hunter22' })).toMatchObject({
    code: 0,
    stderr: '',
    stdout: `Logger    Appender  TRACE  DEBUG  INFO  NOTICE  WARN  ERROR  FATAL
Root      out       ·      ·      ·     ✓       ✓     ✓      ✓
shop.***  out       ·      ·      ·     ·       ·     ✓✓     ✓✓

✓ reached   ? a filter decides for each event   · not reached   ✓✓ reached twice
`,
  });
  expect(fs.readdirSync(folder)).toEqual(before);
});
