import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import fs from 'node:fs';
import { newSpool } from '../delivery/spool/fixtures/spools';
import { closePeers, configuration } from '../fixtures/peers';
import { collector, httpAppender } from './fixtures/collector';

afterEach(closePeers);
const logAsAda = (): void => ThreadContext.run({ user: 'ada' }, () => getLogger('test').info('hello'));

const storedIn = (folder: string): string =>
  fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => fs.readFileSync(`${entry.parentPath}/${entry.name}`, 'latin1'))
    .join();

const loki = (url: string, spool: string, secret: string): string =>
  httpAppender(
    url.replace('//', `//user:${secret}@`),
    `batchFormat="loki" ${spool}`,
    `<PatternLayout/><KeyValuePair key="user" value="$\${ctx:user}"/>` +
      `<Property name="X-Who" value="$\${env:UNSET_KEY:-${secret}}/$\${ctx:user}"/>`,
  );

const splunk = (url: string, spool: string, secret: string): string =>
  `<SplunkHttp name="net" url="${url}" token="${secret}" type="raw" ${spool}/>`;

test.each([
  ['Http', loki, { 'x-who': 'new-secret/ada' }, /"stream":\{"user":"ada"\}.*"hello"/],
  ['SplunkHttp', splunk, { authorization: 'Splunk new-secret' }, /^hello$/],
])('%s stores no credential, and sends stored events with the new one', async (_, appender, headers, body) => {
  const [peer, folder] = [await collector(), newSpool()];
  await peer.down();
  configure(configuration(appender(peer.url, `spoolDirectory="${folder}"`, 'old-secret'), { timeout: 1 }));
  logAsAda();
  await LogManager.shutdown();
  expect(storedIn(folder)).toContain('hello');
  expect(storedIn(folder)).not.toContain('secret');

  await peer.up();
  configure(configuration(appender(peer.url, `spoolDirectory="${folder}"`, 'new-secret')));
  await LogManager.flush();
  expect(peer.requests).toMatchObject([{ headers, body: expect.stringMatching(body) }]);
});

test('an expired token does not empty the spool', async () => {
  let status = 401;
  const [peer, folder] = [await collector(() => status), newSpool()];
  configure(configuration(splunk(peer.url, `spoolDirectory="${folder}"`, 'expired'), { timeout: 300 }));
  logAsAda();
  await LogManager.shutdown();
  expect(storedIn(folder)).toContain('hello');

  status = 200;
  configure(configuration(splunk(peer.url, `spoolDirectory="${folder}"`, 'renewed')));
  await LogManager.flush();
  expect(peer.requests.at(-1)).toMatchObject({ headers: { authorization: 'Splunk renewed' }, body: 'hello' });
});

test.each([
  ['Authorization', 'user'],
  ['X-Who', 'token'],
])('there is no spool if a credential comes from the event, as in %s', async (name, key) => {
  const [peer, folder] = [await collector(() => 503), newSpool()];
  const children = `<PatternLayout/><Property name="${name}" value="$\${ctx:${key}}"/>`;
  const { status } = configure(
    configuration(httpAppender(peer.url, `spoolDirectory="${folder}"`, children), { timeout: 1 }),
  );
  logAsAda();
  await LogManager.shutdown();
  expect([status[0], fs.existsSync(folder)]).toEqual([expect.stringContaining(`${name} takes a credential`), false]);
});

test('the fields of a stored record keep their names and forms', async () => {
  const [peer, folder] = [await collector(() => 503), newSpool()];
  configure(configuration(loki(peer.url, `spoolDirectory="${folder}"`, 'secret'), { timeout: 1 }));
  logAsAda();
  await LogManager.shutdown();
  const fields = { labels: '{"user":"ada"}', headerValues: '{"X-Who":["ada"]}', extraBytes: 68 };
  expect(storedIn(folder)).toContain(JSON.stringify(fields));
});
