import { scratch } from '@decaflog/test-support/scratch';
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
