import fs from 'node:fs';
import path from 'node:path';
import { getLogger, LogManager, MarkerManager, ThreadContext } from 'decaflog';
import { until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { configureMain, list } from '../fixtures/setup';

const log = getLogger('test');
const logFor = (tenant: string, text = 'text') => ThreadContext.run({ tenant }, () => log.info(text));

const routing = (appender: string, more = '') =>
  `<Routing name="main"><Routes pattern="$\${ctx:tenant}"><Route>${appender}</Route></Routes>${more}</Routing>`;

function routeToFiles({ attributes = '', layout = 'pattern="%m%n"', more = '' } = {}) {
  const root = scratch();
  const logs = path.join(root, 'a/logs');
  const file = `<File name="file" fileName="${logs}/\${ctx:tenant}/app.log" ${attributes}><PatternLayout ${layout}/></File>`;
  const read = (tenant: string) => fs.readFileSync(path.join(logs, tenant, 'app.log'), 'utf8');
  return { ...configureMain(routing(file, more)), root, logs, read };
}

test('a context value cannot lead out of the folder', async () => {
  const { root, logs, status } = routeToFiles();
  const tenants = ['..', '../up', '../../up', 'x/../../up', '..\\up', '/rooted', '.', 'nul\0', 'é'.repeat(500)];
  for (const tenant of tenants) logFor(tenant);
  await LogManager.shutdown();
  const folders = fs.readdirSync(logs);
  expect(folders.map((name) => fs.readFileSync(path.join(logs, name, 'app.log'), 'utf8')).join('')).toBe(
    'text\n'.repeat(tenants.length),
  );
  expect(fs.readdirSync(root).sort()).toEqual(['a', 'node_modules']);
  expect(fs.readdirSync(path.dirname(logs))).toEqual(['logs']);
  expect(status).toEqual([]);
});

test('a context value stays text in a pattern, and is no lookup in a file name', () => {
  const { read } = routeToFiles({ layout: 'pattern="${ctx:tenant} %m%n"' });
  logFor('${env:PATH}%p');
  expect(read('_{env:PATH}%p')).toBe('${env:PATH}%p text\n');
});

test('a context value is not looked up when a routed file rolls', async () => {
  const folder = scratch();
  const name = `${folder}/logs/\${ctx:tenant}`;
  configureMain(
    routing(`<RollingFile name="file" fileName="${name}.log" filePattern="${name}-%i.log">
      <SizeBasedTriggeringPolicy size="1"/></RollingFile>`),
  );
  logFor('${sys:user.dir}%i');
  logFor('${sys:user.dir}%i');
  await LogManager.shutdown();
  expect(fs.readdirSync(`${folder}/logs`).sort()).toEqual(['_{sys:user.dir}%i-1.log', '_{sys:user.dir}%i.log']);
});

test("a context value is not looked up by a route's PropertiesRewritePolicy", () => {
  const policy = '<PropertiesRewritePolicy><Property name="copy">${ctx:tenant}</Property></PropertiesRewritePolicy>';
  const { lines } = configureMain(
    list('list', '%X{copy}') + routing(`<Rewrite name="rewrite"><AppenderRef ref="list"/>${policy}</Rewrite>`),
  );
  ThreadContext.run({ tenant: '${env:PATH}' }, () => log.info('text'));
  expect(lines()).toEqual(['${env:PATH}']);
});

test("a context value cannot become code in a route's script", () => {
  const filter = `<ScriptFilter onMatch="NEUTRAL" onMismatch="DENY">
    <Script language="javascript">'\${ctx:tenant}' === 'vip'</Script></ScriptFilter>`;
  const { lines } = configureMain(list() + routing(`<Async name="async"><AppenderRef ref="list"/>${filter}</Async>`));
  logFor('vip', 'let in');
  logFor("vip' && 'vip", 'kept out');
  expect(lines()).toEqual(['let in']);
});

test('more keys than the table holds lose no line, even with append="false"', async () => {
  const { read, status } = routeToFiles({ attributes: 'append="false" immediateFlush="false"' });
  const tenants = Array.from({ length: 4200 }, (_, n) => `t${n}`);
  for (const tenant of tenants) logFor(tenant, 'one');
  for (const tenant of tenants) logFor(tenant, 'two');
  await LogManager.shutdown();
  expect(tenants.filter((tenant) => read(tenant) !== 'one\ntwo\n')).toEqual([]);
  expect(status).toEqual([expect.stringContaining('closes those idle longest')]);
});

test('IdlePurgePolicy stops an idle route, and the next event appends to its file', async () => {
  const { read } = routeToFiles({
    attributes: 'append="false"',
    layout: 'pattern="%m%n" footer="closed%n"',
    more: '<IdlePurgePolicy timeToLive="20" timeUnit="milliseconds"/>',
  });
  logFor('a', 'one');
  await until(() => read('a') === 'one\nclosed\n');
  logFor('a', 'two');
  await until(() => read('a').endsWith('two\nclosed\n'));
  expect(read('a')).toBe('one\nclosed\ntwo\nclosed\n');
});

test('a route that cannot be built is reported once, with the number of lost events', async () => {
  const { status } = configureMain(routing('<File name="file"/>'));
  for (let n = 0; n < 100; n++) logFor(`t${n}`);
  await LogManager.shutdown();
  expect(status).toEqual([
    expect.stringContaining('fileName'),
    expect.stringContaining('the route for "t0" has no working appender'),
    expect.stringContaining('100 events were lost'),
  ]);
});

test('explain names the route and opens nothing', () => {
  const { logs } = routeToFiles();
  const explanation = log.explain('INFO', { tenant: 'a' }, 'text');
  expect(String(explanation)).toContain('the key "a" takes the default route');
  expect(explanation.writes).toMatchObject([{ appender: 'file', output: 'text\n' }]);
  expect(fs.existsSync(logs)).toBe(false);
});

test('explain says when no route fits', () => {
  configureMain(`${list()}<Routing name="main">
    <Routes pattern="$\${event:Marker}"><Route key="AUDIT" ref="list"/></Routes></Routing>`);
  expect(log.explain('INFO', MarkerManager.getMarker('AUDIT'), 'text').logged).toBe(true);
  expect(String(log.explain('INFO', MarkerManager.getMarker('OTHER'), 'text'))).toContain('"OTHER" has no route');
});
