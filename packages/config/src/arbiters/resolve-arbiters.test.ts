import { configure } from '@decaflog/test-support/configure';
import { getLogger, SystemProperties } from 'decaflog';

/** The value of the property `p` under these arbiters, and the status messages. */
function choose(arbiters: string): string[] {
  const { lines, status } = configure(`<Configuration>
    <Properties><Property name="p">none</Property>${arbiters}</Properties>
    <Appenders><List name="list"><PatternLayout pattern="\${p}"/></List></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
  </Configuration>`);
  getLogger('a').info('m');
  return [...lines(), ...status];
}

const p = (value: string): string => `<Property name="p">${value}</Property>`;

afterEach(() => SystemProperties.set('spring.profiles.active', undefined));

test('arbiters nest, and take their settings as elements too', () => {
  const inner = `<EnvironmentArbiter><propertyName>PATH</propertyName>${p('inner')}</EnvironmentArbiter>`;
  expect(choose(`<DefaultArbiter>${inner}</DefaultArbiter>`)).toEqual(['inner']);
});

test('what an arbiter leaves out is not built', () => {
  expect(choose('<ClassArbiter className="com.acme.Missing"><Unknown/></ClassArbiter>')).toEqual(['none']);
});

test('SpringProfile follows the active profiles, or else `default`', () => {
  const profiles = ['default', 'dev, test', 'prod &amp; !eu'].map(
    (name, index) => `<SpringProfile name="${name}">${p(`#${index}`)}</SpringProfile>`,
  );
  const chosen = [undefined, 'test', 'us, prod', 'prod,eu'].flatMap((active) => {
    SystemProperties.set('spring.profiles.active', active);
    return choose(profiles.join(''));
  });
  expect(chosen).toEqual(['#0', '#1', '#2', 'none']);
});

test('a broken arbiter counts as false and is reported', () => {
  expect(choose(`<SpringProfile name="a &amp; b | c">${p('x')}</SpringProfile>`)).toEqual([
    'none',
    expect.stringMatching(/^ERROR log4j2.xml:2:\d+: SpringProfile counts as false: .* mixes & and \|/),
  ]);
  expect(choose(`<SystemPropertyArbiter>${p('x')}</SystemPropertyArbiter>`)).toEqual([
    'none',
    expect.stringContaining('"propertyName"'),
  ]);
});

test('Select reports what is no condition, and a second default', () => {
  const select = `<Select>${p('stray')}<DefaultArbiter>${p('first')}</DefaultArbiter><DefaultArbiter>${p('second')}</DefaultArbiter></Select>`;
  expect(choose(select)).toEqual([
    'first',
    expect.stringContaining('Property is left out: Select holds only conditions'),
    expect.stringContaining('DefaultArbiter is left out: this Select has one on line 2'),
  ]);
});
