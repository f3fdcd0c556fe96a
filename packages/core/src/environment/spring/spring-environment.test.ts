import { scratch } from '@decaflog/test-support/scratch';
import { loggerLevels } from './logger-levels';
import { SpringEnvironment } from './spring-environment';

afterEach(() => jest.restoreAllMocks());

function setUp(files: Record<string, string>, env: Record<string, string> = {}, args: string[] = []) {
  jest.spyOn(process, 'cwd').mockReturnValue(scratch(files));
  jest.replaceProperty(process, 'argv', ['node', 'app.js', ...args]);
  jest.replaceProperty(process, 'env', env);
  const warnings: string[] = [];
  const spring = new SpringEnvironment((message) => warnings.push(message));
  return { spring, warnings, get: (...keys: string[]) => keys.map((key) => spring.get(key)) };
}

test("sources win in Spring Boot's order", () => {
  const from = (first: number, value: string, separator = '='): string =>
    [1, 2, 3, 4, 5, 6, 7, 8]
      .filter((key) => key >= first)
      .map((key) => `k${key}${separator}${value}\n`)
      .join('');
  const { get } = setUp(
    {
      'src/main/resources/application.yml': from(1, 'yaml', ': '),
      'src/main/resources/application.properties': from(2, 'packed'),
      'src/main/resources/application-default.properties': from(3, 'profile'),
      'application.properties': from(4, 'beside'),
      'config/application.properties': from(5, 'config'),
    },
    { K6: 'variable', K7: 'variable', SPRING_APPLICATION_JSON: '{"k7": "json", "k8": "json"}' },
    ['--k8=argument'],
  );
  expect(get('k1', 'k2', 'k3', 'k4', 'k5', 'k6', 'k7', 'k8').join(' ')).toBe(
    'yaml packed profile beside config variable json argument',
  );
});

test('files choose profiles, and profiles choose documents', () => {
  const { spring, get } = setUp({
    'application.yml': `
spring.profiles: { active: [prod], include: base, group: { prod: [eu] } }
version: @project.version@
---
spring.config.activate.on-profile: prod & eu
a: chosen
---
spring.config.activate.on-profile: dev
a: not chosen`,
    'application.properties': 'b=plain\n#---\nspring.config.activate.on-profile=!base\nb=not chosen',
  });
  expect(spring.activeProfiles).toEqual(['base', 'prod', 'eu']);
  expect(get('a', 'b')).toEqual(['chosen', 'plain']);
});

test('keys are relaxed and placeholders are filled, and a loop ends', () => {
  const { get } = setUp(
    { 'application.properties': 'my.logDir=${ROOT:/}/${name:${missing:%d{yy}}}\nloop=${loop}\nopen=${missing}' },
    { ROOT: '/srv', MY_MAXSIZE: '1' },
  );
  expect(get('my.log-dir', 'my.max-size', 'loop', 'open')).toEqual(['/srv/%d{yy}', '1', '${loop}', '${missing}']);
});

test('spring.config.name and spring.config.location lead to other files', () => {
  const files = { 'application.properties': 'a=default', 'other/orders.properties': 'a=named', 'one.yml': 'b: file' };
  const env = { SPRING_CONFIG_NAME: 'orders', SPRING_CONFIG_LOCATION: 'optional:classpath:/other/,classpath:one.yml' };
  expect(setUp(files, env).get('a', 'b')).toEqual(['named', 'file']);
});

test('a broken file costs only itself', () => {
  const { get, warnings } = setUp({ 'application.yml': 'a: [', 'application.properties': 'a=1' });
  expect([...get('a'), ...warnings]).toEqual(['1', expect.stringMatching(/application.yml is ignored: .* at line 1/)]);
});

test('a carriage return alone ends a line in both formats', () => {
  const { get, warnings } = setUp({
    'application.yml': 'a:\r  b: 1\rversion: @project.version@\r---\rc: 2\r',
    'application.properties': 'd=3\r#---\rspring.config.activate.on-profile=other\rd=4\r',
  });
  expect([get('a.b', 'version', 'c', 'd'), warnings]).toEqual([['1', '@project.version@', '2', '3'], []]);
});

test.each([
  ['in the indentation', 'logging:\n\u00a0\u00a0level: secret', 'line 2, column 1'],
  ['before the colon', 'logging:\n  level\u00a0: secret', 'line 2, column 8'],
  ['after the colon', 'logging:\n  a: 1\n  level:\u00a0secret\n  b: 2', 'line 3, column 9'],
])('a no-break space %s is reported with its position, and no value is quoted', (_, text, position) => {
  const { warnings } = setUp({ 'application.yml': text });
  expect(warnings[0]).toContain(`application.yml: the no-break space at ${position} counts as part of a key`);
  expect(warnings.join()).not.toContain('secret');
});

test('a no-break space in a value is not reported', () => {
  const { get, warnings } = setUp({ 'application.yml': 'a: 10\u00a0km' });
  expect([get('a'), warnings]).toEqual([['10\u00a0km'], []]);
});

test('a malformed profile condition disables only its own document', () => {
  const { get, warnings } = setUp({
    'application.yml': 'a: 1\n---\nspring.config.activate.on-profile: x & y | z\na: 2',
  });
  expect([get('a'), warnings]).toEqual([['1'], [expect.stringContaining('mixes & and |')]]);
});

describe('spring.config.import', () => {
  test('each import that cannot be read is reported once, and the others still work', () => {
    const imports =
      'missing.yml,optional:absent.yml,configserver:https://user:secret@host,notes.txt,classpath:extra.yml';
    const { get, warnings } = setUp({
      'application.properties': `spring.config.import=${imports}`,
      'notes.txt': 'a=text',
      'src/main/resources/extra.yml': 'a: imported',
    });
    expect(get('a')).toEqual(['imported']);
    expect(warnings).toEqual([
      expect.stringContaining('application.properties: the import missing.yml does not exist'),
      expect.stringContaining('settings are not imported from "configserver:"'),
      expect.stringContaining('notes.txt is ignored: its name must end in .properties, .yml or .yaml'),
    ]);
    expect(warnings.join()).not.toContain('secret');
  });

  test('a config tree that is too large is ignored', () => {
    const large = 'x'.repeat(3 * 1024 * 1024);
    const folder = scratch({ 'tree/a': large, 'tree/b': large, 'tree/c': 'value' });
    const { get, warnings } = setUp({}, { SPRING_CONFIG_IMPORT: `configtree:${folder}/tree/` });
    expect([get('c'), warnings]).toEqual([[undefined], [expect.stringContaining('exceeds the limit')]]);
  });

  test('a wildcard reads each folder in alphabetical order', () => {
    const trees = scratch({
      'trees/a/key': 'a\n',
      'trees/b/key': 'b\n',
      'trees/..data/hidden': 'x',
      'trees/a/lines': '1\n2\n',
    });
    const { get, warnings } = setUp(
      {
        'application.properties': `spring.config.import[0]=parts/*/\nspring.config.import[1]=configtree:\${TREES}/trees/*/`,
        'parts/1/application.yml': 'one: 1\nboth: 1',
        'parts/2/application.yml': 'both: 2',
      },
      { TREES: trees },
    );
    expect([get('one', 'both', 'key', 'lines', 'hidden'), warnings]).toEqual([
      ['1', '2', 'b', '1\n2\n', undefined],
      [],
    ]);
  });
});

test('logging.level comes from every source, and a wrong level is reported', () => {
  const { spring } = setUp(
    {
      'application.properties':
        'logging.level.a=loud\nlogging.level.b=false\nlogging.group.g[0]=c\nlogging.group.g[1]=Root',
    },
    { SPRING_APPLICATION_JSON: '{"logging": {"level": {"g": "info"}}}' },
    ['--logging.level.d=debug'],
  );
  const warnings: string[] = [];
  const levels = loggerLevels(spring, (message) => warnings.push(message));
  expect(levels.map(([name, level]) => `${name}=${level}`)).toEqual(['c=INFO', '=INFO', 'd=DEBUG', 'b=OFF']);
  expect(warnings).toEqual([
    expect.stringContaining('logging.level.a is ignored, since its value is not one of TRACE'),
  ]);
});
