// Spools outlive the release that wrote them. Never change a file in fixtures/v1, or how these tests name one.
import { until } from '@decaflog/test-support/child';
import { createBatchingAppender, definePlugin, element, registerPlugin } from 'decaflog';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { closePeers, HOST, identity, LINES, listen, streamPeer } from '../../fixtures/peers';
import { leaveInSpool, newSpool, pathsIn, runOnce, socket } from './fixtures/spools';

afterEach(closePeers);

/** Returns a spool directory with a fixture as the only segment of the appender "net". Its first record is delivered. */
function spoolWith(fixture: string, peer: string, details = ''): string {
  const spool = newSpool();
  const destination = createHash('sha256')
    .update(JSON.stringify(['net', peer, details]))
    .digest('hex')
    .slice(0, 16);
  const folder = path.join(spool, `net.${destination}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const name = `v1.${destination}.1709726400000.9f3a61c407d2e85b.0123456789ab4026531836-7-7-1234-abc-t.spool`;
  fs.writeFileSync(path.join(folder, name), fs.readFileSync(path.join(__dirname, `fixtures/v1/${fixture}.spool`)), {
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
