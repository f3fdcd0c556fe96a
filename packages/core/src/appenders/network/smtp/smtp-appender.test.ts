import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, SystemProperties } from 'decaflog';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { configuration, HOST, identity, LINES, trusting, withFailover } from '../fixtures/peers';

const servers: SMTPServer[] = [];
// By its own method: smtp-server crashes Node if a socket is destroyed under its TLS handshake.
afterEach(() => Promise.all(servers.splice(0).map((server) => new Promise<void>((done) => server.close(done)))));

const log = getLogger('test');
const TO = 'to="ops@x.invalid"';
const LOGIN = 'smtpUsername="app" smtpPassword="mail-secret"';
const refusal = (responseCode: number, message: string) => Object.assign(new Error(message), { responseCode });

async function mailServer(options: SMTPServerOptions = {}, refuse: (mail: string) => Error | void = () => undefined) {
  const mails: { head: string; body: string; recipients: string[]; secure: boolean; user: unknown }[] = [];
  const server = new SMTPServer({
    ...identity(),
    closeTimeout: 100,
    authOptional: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'mail-secret' ? done(null, { user: username }) : done(refusal(535, `not ${password}`)),
    async onData(stream, { envelope, secure, user }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const mail = (await text(stream)).replaceAll('\r\n', '\n');
      const error = refuse(mail);
      const split = mail.indexOf('\n\n');
      if (!error) mails.push({ head: mail.slice(0, split + 1), body: mail.slice(split + 2), recipients, secure, user });
      done(error ?? null);
    },
    ...options,
  }).on('error', () => undefined);
  servers.push(server);
  await once(server.server.listen(0, HOST), 'listening');
  const { port } = server.server.address() as AddressInfo;
  const appender = (attributes: string, children = LINES): string =>
    `<SMTP name="net" smtpHost="${HOST}" smtpPort="${port}" from="app@x.invalid" ${attributes}>${children}</SMTP>`;
  return { mails, appender };
}

test('an error is mailed with the events before it', async () => {
  const { mails, appender } = await mailServer();
  const addresses =
    'to="a@x.invalid, B &lt;b@x.invalid>" cc="c@x.invalid" bcc="hidden@x.invalid" replyTo="r@x.invalid"';
  const layout = '<PatternLayout header="start%n" footer="end%n" pattern="%m%n"/>';
  const { status } = configure(configuration(appender(`${addresses} subject="%p: %m" bufferSize="2"`, layout)));
  for (const number of [1, 2, 3]) log.warn('step {}', number);
  log.error('first');
  log.fatal('second');
  log.info('never sent');
  await LogManager.shutdown();
  expect(mails.map(({ body }) => body)).toEqual(['start\nstep 2\nstep 3\nfirst\nend\n', 'start\nsecond\nend\n']);
  expect(mails[0]!.recipients).toEqual(['a@x.invalid', 'b@x.invalid', 'c@x.invalid', 'hidden@x.invalid']);
  for (const line of ['Subject: ERROR: first', 'Reply-To: r@x.invalid', 'Content-Type: text/plain; charset=UTF-8'])
    expect(mails[0]!.head).toContain(`${line}\n`);
  expect(mails[0]!.head).not.toContain('hidden@x.invalid');
  expect(status).toEqual([]);
});

test("the file's filter is the trigger, and the default layout is HTML", async () => {
  const { mails, appender } = await mailServer();
  configure(configuration(appender(TO, '<RegexFilter regex="alarm" onMatch="ACCEPT"/>')));
  log.error('earlier');
  log.debug('alarm');
  await LogManager.shutdown();
  expect(mails).toHaveLength(1);
  expect(mails[0]!.head).toContain('Content-Type: text/html; charset=UTF-8');
  expect(mails[0]!.body.replaceAll('=\n', '')).toMatch(/<html>[^]*earlier[^]*alarm[^]*<\/html>/);
});

test('event text can neither add a header nor end the mail', async () => {
  const { mails, appender } = await mailServer();
  configure(configuration(appender(`${TO} subject="%m%n"`)));
  log.error('a\r\nBcc: e@x.invalid\r\n.\r\nQUIT');
  await LogManager.shutdown();
  expect(mails).toMatchObject([{ recipients: ['ops@x.invalid'], body: 'a\nBcc: e@x.invalid\n.\nQUIT\n' }]);
  expect(mails[0]!.head).toContain('Subject: a Bcc: e@x.invalid . QUIT\n');
});

describe.each([
  ['smtps', true],
  ['smtp', false],
])('%s with an Ssl element', (protocol, secure) => {
  async function send(name: string, login = LOGIN) {
    const { mails, appender } = await mailServer({ secure, ...identity(name) });
    const xml = configuration(appender(`${TO} ${login} smtpProtocol="${protocol}"`, LINES + trusting()), {
      timeout: 1,
    });
    const { status } = configure(xml);
    log.error('private');
    await until(() => mails.length + status.length);
    return { mails, status: status.join() };
  }

  test('logs in over TLS', async () => {
    expect(await send('server')).toMatchObject({ mails: [{ secure: true, user: 'app' }], status: '' });
  });

  test('checks the host name', async () => {
    expect(await send('other-host')).toEqual({ mails: [], status: expect.stringContaining('altnames') });
  });

  test('keeps a wrong password out of the message', async () => {
    const { status } = await send('server', 'smtpUsername="app" smtpPassword="wrong-secret"');
    expect(status).toMatch(/the login was refused with 535$/);
  });
});

test('a mail is offered again after 4xx, and goes to the Failover after 5xx', async () => {
  let deferrals = 1;
  const { mails, appender } = await mailServer({}, (mail) => {
    if (mail.includes('unwanted')) return refusal(554, 'no');
    if (deferrals-- > 0) return refusal(451, 'later');
  });
  configure(configuration(appender(TO)));
  log.error('deferred');
  await LogManager.flush();
  const { lines } = configure(withFailover(appender(TO)));
  log.error('unwanted');
  await LogManager.flush();
  expect([mails.map(({ body }) => body), lines().join().trim()]).toEqual([['deferred\n'], 'unwanted']);
});

test("JavaMail's property switches STARTTLS on", async () => {
  const { mails, appender } = await mailServer();
  SystemProperties.set('mail.smtp.starttls.enable', 'true');
  const { status } = configure(configuration(appender(TO), { timeout: 1 }));
  SystemProperties.set('mail.smtp.starttls.enable', 'false');
  log.error('private');
  await until(() => mails.length + status.length);
  expect(status[0]).toContain('unable to verify');
});
