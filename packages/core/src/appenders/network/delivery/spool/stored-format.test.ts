// Spools outlive the release that wrote them. Never change a file in fixtures/v1, or how these tests name one.
import { until } from '@decaflog/test-support/child';
import { createBatchingAppender, definePlugin, element, registerPlugin } from 'decaflog';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { closePeers, HOST, identity, LINES, listen, streamPeer } from '../../fixtures/peers';
import { collector, httpAppender } from '../../http/fixtures/collector';
import { codec as kafkaCodec } from '../../kafka/kafka-appender';
import { leaveInSpool, newSpool, pathsIn, runOnce, socket } from './fixtures/spools';
import { readCheckpoint, readRecord } from './format';

afterEach(closePeers);

const MARKER = '9f3a61c407d2e85b';
const bytesOf = (fixture: string): Buffer => fs.readFileSync(path.join(__dirname, `fixtures/v1/${fixture}.spool`));

/** Returns a spool directory with a fixture as the only segment of the appender "net". Its first record is delivered. */
function spoolWith(fixture: string, peer: string, details = ''): string {
  const spool = newSpool();
  const destination = createHash('sha256')
    .update(JSON.stringify(['net', peer, details]))
    .digest('hex')
    .slice(0, 16);
  const folder = path.join(spool, `net.${destination}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const name = `v1.${destination}.1709726400000.${MARKER}.0123456789ab4026531836-7-7-1234-abc-t.spool`;
  fs.writeFileSync(path.join(folder, name), bytesOf(fixture), {
    mode: 0o600,
  });
  return spool;
}

/** The names and contents of everything in a spool directory. */
const everythingIn = (spool: string): string =>
  pathsIn(spool)
    .map((file) => file + (fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : ''))
    .join();

test('Socket', async () => {
  const peer = await streamPeer();
  expect(await runOnce(socket(peer.at, spoolWith('plain', `tcp://${HOST}:${peer.port}`)))).toEqual([]);
  await until(peer.finished);
  expect(peer.lines()).toEqual(['first', 'zwölf €']);
});

test('SMTP', async () => {
  const mails: string[] = [];
  const server = new SMTPServer({
    ...identity(),
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ password }, _, done) => done(null, { user: password }),
    onData: (stream, { user }, done) => void text(stream).then((mail) => (mails.push(`${user} ${mail}`), done())),
  }).on('error', () => undefined);
  const { port, up, down } = await listen(server.server);
  const spool = spoolWith('smtp', `smtp://${HOST}:${port}`, '["ops@x.invalid",null,null]');
  const smtp = (password: string): string =>
    `<SMTP name="net" smtpHost="${HOST}" smtpPort="${port}" to="ops@x.invalid" subject="Re: %m" spoolDirectory="${spool}"
      smtpUsername="app" smtpPassword="${password}"><ThresholdFilter level="info"/>${LINES}</SMTP>`;
  await down();
  await leaveInSpool(smtp('old-secret'), ['second']);
  expect(everythingIn(spool)).not.toContain('secret');

  await up();
  expect(await runOnce(smtp('new-secret'))).toEqual([]);
  expect(mails).toEqual([
    expect.stringMatching(/^new-secret [^]*Subject: Disk full\r\n[^]*Date: Wed, 06 Mar 2024 12:00:00[^]*\r\nfirst\r\n/),
    expect.stringMatching(/^new-secret [^]*Subject: Re: second\r\n[^]*\r\nsecond\r\n/),
  ]);
});

describe('Http', () => {
  const LAYOUT = '<PatternLayout pattern="%m"/>';
  const header = (name: string, value: string): string => `<Property name="${name}" value="${value}"/>`;

  test('stores no credential, sends with the current ones, and keeps to its tenant', async () => {
    const { url, requests, up, down } = await collector();
    const details = '["POST","app","/in",[["db","logs"]],"",[["x-request-id","id-",""],["x-scope-orgid","a"]]]';
    const spool = spoolWith('http', url, details);
    const http = (secret: string, tenant: string): string =>
      httpAppender(
        `${url.replace('//', `//app:${secret}@`)}/in?db=logs&amp;token=${secret}`,
        `spoolDirectory="${spool}"`,
        LAYOUT +
          header('X-Scope-OrgID', tenant) +
          header('X-Api-Key', secret) +
          header('X-Request-Id', 'id-$${ctx:id:-none}'),
      );
    await down();
    await leaveInSpool(http('old-secret', 'a'), ['second']);
    expect(everythingIn(spool)).not.toContain('secret');

    await up();
    await runOnce(http('old-secret', 'b'));
    expect(requests).toEqual([]);
    expect(await runOnce(http('new-secret', 'a'))).toEqual([]);
    expect(
      requests.map(({ url, body, headers }) => [url, body, headers['x-api-key'], headers['x-request-id']]),
    ).toEqual([
      ['/in?db=logs&token=new-secret', 'first', 'new-secret', 'id-r1'],
      ['/in?db=logs&token=new-secret', 'second', 'new-secret', 'id-none'],
    ]);
  });

  test("keeps Loki's labels", async () => {
    const { url, bodies } = await collector();
    const spool = spoolWith('loki', url, '["POST","","/",[],"loki",[]]');
    await runOnce(httpAppender(url, `batchFormat="loki" spoolDirectory="${spool}"`));
    expect(bodies().map((body) => JSON.parse(body))).toEqual([
      { streams: [{ stream: { app: 'orders' }, values: [['1709726400000000001', 'first']] }] },
    ]);
  });
});

test('SplunkHttp', async () => {
  const { url, requests, up, down } = await collector();
  const spool = spoolWith('http', url, '["POST","","/services/collector/raw",[["index","main"]],"",[]]');
  const splunk = (token: string): string =>
    `<SplunkHttp name="net" url="${url}" token="${token}" type="raw" index="main" spoolDirectory="${spool}"/>`;
  await down();
  await leaveInSpool(splunk('old-secret'), ['second']);
  expect(everythingIn(spool)).not.toContain('secret');

  await up();
  expect(await runOnce(splunk('new-secret'))).toEqual([]);
  expect(requests.map(({ body, headers }) => `${headers.authorization} ${body}`)).toEqual([
    'Splunk new-secret first',
    'Splunk new-secret second',
  ]);
});

test('Kafka', () => {
  const [bytes, marker] = [bytesOf('kafka'), Buffer.from(MARKER, 'hex')];
  const first = readRecord(bytes, readCheckpoint(bytes), marker)!;
  const stored = [first, readRecord(bytes, first.end, marker)!];
  const records = stored.map(({ body, fields }) => kafkaCodec.fromFields(body, JSON.parse(fields)));
  expect(records).toMatchObject([
    { body: Buffer.from('first'), key: Buffer.from('order-7'), timestamp: 1709726400000 },
    { body: Buffer.from('second'), key: null, timestamp: undefined },
  ]);
  expect(records.map((record) => JSON.stringify(kafkaCodec.toFields(record)))).toEqual(
    stored.map(({ fields }) => fields),
  );
});

test('createBatchingAppender, which has a spool only with a spoolKey', async () => {
  const spoolDirectory = spoolWith('plain', 'the server', 'tenant a');
  const sent: string[] = [];
  const run = (spoolKey: string | undefined): Promise<string[]> => {
    const send = async (records: readonly Buffer[]) => sent.push(...records.map(String));
    const options = { destination: 'the server', send, spoolDirectory, spoolKey };
    const elements = { layout: element.one('layout', 'Formats each event') };
    registerPlugin(
      definePlugin({
        kind: 'appender',
        name: 'Batching',
        elements,
        create: (values, context) => createBatchingAppender({ ...values, ...options }, context),
      }),
    );
    return runOnce(`<Batching name="net">${LINES}</Batching>`);
  };
  expect(await run(undefined)).toEqual([expect.stringMatching(/it has no spool.*no spoolKey/)]);
  await run('tenant b');
  expect(sent).toEqual([]);
  await run('tenant a');
  expect(sent).toEqual(['first\n', 'zwölf €\n']);
});
