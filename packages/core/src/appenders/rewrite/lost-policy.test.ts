import { getLogger, ThreadContext } from 'decaflog';
import { configureMain, list } from '../fixtures/setup';

const log = getLogger('test');
const LIST = list('list', '%p %m %X %x%ex{short.message}');
const MAP_POLICY = '<MapRewritePolicy><KeyValuePair key="a" value="b"/></MapRewritePolicy>';

const rewrite = (parts: string) => `${LIST}<Rewrite name="main"><AppenderRef ref="list"/>${parts}</Rewrite>`;
const routing = (parts: string) =>
  `${LIST}<Routing name="main"><Routes pattern="x"><Route ref="list"/></Routes>${parts}</Routing>`;
const withMask = (mask: string) => `<RedactionRewritePolicy keys="token">${mask}</RedactionRewritePolicy>`;

describe.each([
  ['Rewrite', rewrite],
  ['Routing', routing],
])('%s', (_, appenders) => {
  test.each([
    '<RedactionRewritePolcy keys="password"/>',
    '<Redact keys="password"/>',
    '<CardNumberScrubber/>',
    '<RedatcionRewritePolicy kyes="pin"/>',
    '<AcmePolicy keys="pin"/>',
    '<AcmePolicy><Field name="password"/></AcmePolicy>',
    '<RedactionRewritePolicy/>',
    '<RedactionRewritePolicy key="password"/>',
    '<RedactionRewritePolicy keys=" ,; "/>',
    '<RedactionRewritePolicy keys="token" kyes="password"/>',
    '<RedactionRewritePolicy keys="token, ${env:NO_SUCH_KEYS}"/>',
    '<RedactionRewritePolicy keys=".*password.*"/>',
    '<RedactionRewritePolicy keys=""><Mask regex="a"/></RedactionRewritePolicy>',
    withMask('password'),
    withMask('<Keys>password</Keys>'),
    withMask('<Key>password</Key>'),
    withMask('<KeyValuePair key="password"/>'),
    withMask('<Mask/>'),
    withMask('<Mask>\\d+</Mask>'),
    withMask('<Maks regex="a"/>'),
    withMask('<Replace regex="a" replacement=""/>'),
    withMask('<Mask regex="("/>'),
    withMask('<Mask regex="${env:NO_SUCH_REGEX}"/>'),
    withMask('<Mask pattern="a"/>'),
    withMask('<Mask regex="a" flags="i"/>'),
    withMask('<Mask regex="a" replacement="$1"/>'),
    `${withMask('')}<Mask regex="a"/>`,
    `${withMask('')}<RedactionRewritePolicy keys="password"/>`,
    `${MAP_POLICY}<RedactionRewritePolicy keys="password"/>`,
  ])('withholds events for %s', (parts) => {
    const { lines, status } = configureMain(appenders(parts));
    ThreadContext.run({ password: 's3cret' }, () => {
      ThreadContext.push('s3cret');
      log.warn('login {}', 's3cret', new Error('s3cret'));
    });
    log.info('s3cret {}', 1, 2);
    expect(lines()[0]).toBe('WARN [withheld: the rewrite policy at log4j2.xml:3 has a mistake] {} []');
    expect(status).toContainEqual(expect.stringMatching(/^ERROR log4j2\.xml:3:\d+: .* is not in effect/));
    expect(status.join()).not.toContain('s3cret');
  });

  test.each([
    '',
    '<PatternLayout/>',
    '<Policies/>',
    '<ThirdPartyFilter/>',
    '<ErrorCodeRewritePolicy/>',
    '<LoggerNameLevelRewritePolicy/>',
    MAP_POLICY + MAP_POLICY,
  ])('passes events on for %j, as Log4j does', (parts) => {
    const { lines } = configureMain(appenders(parts));
    log.info('text');
    expect(lines()).toEqual(['INFO text {} []']);
  });
});

test("the appender's name can tell that an unknown policy hides secrets", () => {
  const masking = '<Rewrite name="masking"><AppenderRef ref="list"/><AcmePolicy/></Rewrite>';
  const { lines } = configureMain(`${LIST}${masking}<Rewrite name="main"><AppenderRef ref="masking"/></Rewrite>`);
  log.info('s3cret');
  expect(lines()).toEqual([expect.stringContaining('[withheld: ')]);
});
