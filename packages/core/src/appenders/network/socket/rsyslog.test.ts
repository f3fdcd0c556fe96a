import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { certificate, configuration, HOST, numbers, trusting } from '../fixtures/peers';
import { describeWith, freePort, startService } from '../fixtures/services';

const RSYSLOGD = '/usr/sbin/rsyslogd';
const log = getLogger('test');

async function startRsyslog() {
  const ports = { tcp: await freePort(), udp: await freePort(), tls: await freePort() };
  const folder = scratch({ 'out.log': '' });
  const [settings, out, pid] = ['rsyslog.conf', 'out.log', 'pid'].map((name) => path.join(folder, name)) as [
    string,
    string,
    string,
  ];
  fs.writeFileSync(
    settings,
    `global(workDirectory="${folder}" net.enableDNS="off" defaultNetstreamDriverCAFile="${certificate('ca.pem')}"
      defaultNetstreamDriverCertFile="${certificate('server.pem')}" defaultNetstreamDriverKeyFile="${certificate('server.pem')}")
    module(load="imudp")
    module(load="imtcp")
    input(type="imudp" address="${HOST}" port="${ports.udp}")
    input(type="imtcp" address="${HOST}" port="${ports.tcp}")
    input(type="imtcp" address="${HOST}" port="${ports.tls}" streamDriver.name="ossl" streamDriver.mode="1" streamDriver.authMode="anon")
    main_queue(queue.workerThreads="1")
    template(name="fields" type="string" string="%pri-text%|%app-name%|%msgid%|%structured-data%|%msg%\\n")
    action(type="omfile" file="${out}" template="fields")`,
  );
  const read = (): string[] => fs.readFileSync(out, 'utf8').split('\n').slice(0, -1);
  const start = () => startService(RSYSLOGD, ['-n', '-f', settings, '-i', pid], () => fs.existsSync(pid));
  let service = await start();
  return {
    ports,
    records: () => read().filter((line) => !line.startsWith('syslog.')),
    stop: () => service.stop('SIGTERM'),
    start: async () => void (service = await start()),
  };
}

describeWith('rsyslog', fs.existsSync(RSYSLOGD))('with rsyslog', () => {
  let rsyslog: Awaited<ReturnType<typeof startRsyslog>>;
  beforeEach(async () => void (rsyslog = await startRsyslog()));
  afterEach(() => rsyslog.stop());

  const syslog = (transport: keyof typeof rsyslog.ports, attributes: string, children = ''): string =>
    configuration(
      `<Syslog name="net" host="${HOST}" port="${rsyslog.ports[transport]}" ${attributes}>${children}</Syslog>`,
    );
  const RFC = 'format="RFC5424" appName="orders" messageId="Log" facility="LOCAL3"';

  test.each([
    ['tcp', 'newLine="true"', ''],
    ['udp', 'protocol="UDP"', ''],
    ['tls', '', trusting()],
  ] as const)('an RFC 5424 record over %s is one record, with its fields', async (transport, attributes, ssl) => {
    const { status } = configure(syslog(transport, `${RFC} ${attributes}`, ssl));
    log.warn({ user: 'zoë' }, 'first\n<0>second');
    await until(() => rsyslog.records().length);
    await LogManager.shutdown();
    expect(rsyslog.records()).toEqual(['local3.warning|orders|Log|[mdc@32473 user="zoë"]|first#012<0>second']);
    expect(status).toEqual([]);
  });

  test('BSD records arrive in order across a restart', async () => {
    const { status } = configure(syslog('tcp', 'newLine="true" reconnectionDelayMillis="100"'));
    for (const number of numbers(1000)) log.error('orders: {}', number);
    await until(() => rsyslog.records().length >= 1000);
    await LogManager.flush();
    await rsyslog.stop();
    await new Promise(setImmediate);
    for (const number of numbers(1000, 1000)) log.error('orders: {}', number);
    await until(() => status.length);
    await rsyslog.start();
    await until(() => rsyslog.records().length >= 2000);
    expect(rsyslog.records()).toEqual(numbers(2000).map((number) => `local0.err|orders|-|-| ${number}`));
  });

  test('configs/syslog.xml delivers', async () => {
    const folder = scratch({
      'log4j2.xml': fs.readFileSync(path.join(ROOT, 'configs/syslog.xml')),
      'app.js': `require('decaflog').getLogger('app').error('Payment failed', new Error('declined'))`,
    });
    const env = { SYSLOG_HOST: HOST, SYSLOG_PORT: `${rsyslog.ports.tcp}`, APP_NAME: 'orders' };
    expect(await runNode(folder, ['app.js'], { env })).toMatchObject({ code: 0, stderr: '' });
    await until(() => rsyslog.records().length);
    expect(rsyslog.records()).toEqual([expect.stringMatching(/^local0.err\|orders\|.*Payment failed.*declined/)]);
  });
});
