import { runNode, startNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { KAFKA_PASSWORD, kafkaIsInstalled, kafkaXml, startKafka } from '../fixtures/kafka-broker';
import { certificate, configuration, HOST, numbers, STORE_PASSWORD } from '../fixtures/peers';
import { describeWith, freePort } from '../fixtures/services';

const log = getLogger('test');
const MINUTES = 60_000;

describeWith('a Kafka broker', kafkaIsInstalled)('with a broker', () => {
  let kafka: Awaited<ReturnType<typeof startKafka>>;
  let broker: (typeof kafka.brokers)[number];
  beforeAll(async () => {
    kafka = await startKafka(1);
    broker = kafka.brokers[0]!;
  }, 5 * MINUTES);
  afterAll(() => kafka?.stop());

  const appender = (attributes: string, properties: Record<string, string> = {}): string =>
    kafkaXml(attributes, { 'bootstrap.servers': broker.plain, ...properties });
  const read = (topic: string) => kafka.read(topic);

  test('configs/kafka.xml delivers from a script that ends by itself', async () => {
    const folder = scratch({
      'log4j2.xml': fs.readFileSync(path.join(ROOT, 'configs/kafka.xml')),
      'app.js': `const { getLogger, LogManager } = require('decaflog');
        getLogger('app').info('Order {} placed', 7);
        LogManager.flush();`,
    });
    const env = { KAFKA_BROKERS: broker.plain, KAFKA_TOPIC: 'ready', APP_NAME: 'orders' };
    expect(await runNode(folder, ['app.js'], { env })).toMatchObject({ code: 0, stderr: '' });
    const [record] = await read('ready');
    expect(JSON.parse(record!.value)).toMatchObject({ message: 'Order 7 placed' });
  });

  test("a key gets the Java client's partition, and a dead bootstrap server is passed over", async () => {
    const properties = {
      'bootstrap.servers': `${HOST}:${await freePort()},${broker.plain}`,
      'compression.type': 'gzip',
    };
    const { status } = configure(
      configuration(appender('topic="keys" key="$${ctx:k}" sendEventTimestamp="true"', properties)),
    );
    const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 5 * MINUTES);
    const time = Date.now();
    for (const k of Object.keys(JAVA_PARTITIONS)) ThreadContext.run({ k }, () => log.info('x'));
    now.mockRestore();
    await LogManager.shutdown();
    const records = await read('keys');
    expect(Object.fromEntries(records.map(({ key, partition }) => [key, partition]))).toEqual(JAVA_PARTITIONS);
    expect([records[0]!.timestamp, status]).toEqual([time, []]);
  });

  test('only the record that the broker refuses is lost', async () => {
    await kafka.createTopic('small', [[0]], { 'max.message.bytes': '2000' });
    const { status } = configure(configuration(appender('topic="small"')));
    for (const text of [...numbers(20), 'x'.repeat(3000), ...numbers(20, 20)]) log.info(text);
    await LogManager.shutdown();
    expect((await read('small')).map(({ value }) => value)).toEqual(numbers(40));
    expect(status.join()).toMatch(/larger than.*1 event was lost/);
  });

  const secured = (mechanism: string, password: string) => ({
    'bootstrap.servers': broker.secure,
    'security.protocol': 'SASL_SSL',
    'ssl.truststore.location': certificate('trust.p12'),
    'ssl.truststore.password': STORE_PASSWORD,
    'sasl.mechanism': mechanism,
    'sasl.jaas.config': `any.LoginModule required username="app" password="${password}";`,
  });

  test.each(['PLAIN', 'SCRAM-SHA-512'])('SASL %s works over TLS', async (mechanism) => {
    const { status } = configure(configuration(appender(`topic="${mechanism}"`, secured(mechanism, KAFKA_PASSWORD))));
    log.info('private');
    await LogManager.shutdown();
    expect([status, await read(mechanism)]).toMatchObject([[], [{ key: undefined, value: 'private' }]]);
  });

  test.each([
    ['a wrong password', 'wrong-secret', 'trust.p12', /Authentication failed/i],
    ['a broker that is not trusted', KAFKA_PASSWORD, 'trust-self-signed.p12', /certificate/],
  ])('%s is reported without the secret', async (_, password, store, cause) => {
    const properties = { ...secured('PLAIN', password), 'ssl.truststore.location': certificate(store) };
    const { status } = configure(configuration(appender('topic="never"', properties), { timeout: 1 }));
    log.info('private');
    await until(() => status.length);
    expect(status[0]).toMatch(cause);
    expect(status[0]).not.toContain('secret');
  });

  test(
    '100,000 events arrive once and in order for each key across a restart of the broker',
    async () => {
      const folder = scratch({
        'log4j2.xml': configuration(appender('topic="restart" key="$${ctx:key}"'), { timeout: 5 * MINUTES }),
        // The events trickle until the broker is seen to be gone, so that it goes in the middle of the stream.
        'app.js': `const { getLogger, LogManager, StatusLogger } = require('decaflog');
          let failing = false;
          StatusLogger.getLogger().registerListener({ log: ({ message }) => { failing = true; console.error(message); } });
          const log = getLogger('app');
          let next = 0;
          const logUpTo = (end) => { while (next < end) log.info({ key: 'k' + (next % 10) }, '{}', next++); };
          (async () => {
            logUpTo(30000);
            await LogManager.flush();
            failing = false;
            console.log('flowing');
            while (!failing) await new Promise((resolve) => setTimeout(resolve, 5, logUpTo(Math.min(next + 20, 99000))));
            logUpTo(100000);
          })();`,
      });
      const { output, done } = startNode(folder, ['app.js'], { timeout: 8 * MINUTES });
      await until(() => output.stdout, 2 * MINUTES);
      await broker.stop('SIGTERM');
      await broker.start();
      const { code, stderr } = await done;
      expect(code).toBe(0);
      expect(stderr).toMatch(/is failing[^]*works again; 0 events were lost/);

      const records = await read('restart');
      for (let key = 0; key < 10; key++) {
        const arrived = records.filter((record) => record.key === `k${key}`).map(({ value }) => value);
        expect(arrived).toEqual(numbers(100_000).filter((_, number) => number % 10 === key));
      }
    },
    10 * MINUTES,
  );
});

/** From `BuiltInPartitioner.partitionForKey` of Kafka's Java client, for three partitions. */
const JAVA_PARTITIONS = {
  a: 1,
  bc: 0,
  def: 1,
  orders: 0,
  'user-1234': 1,
  zoë: 0,
  東京: 1,
  'a-much-longer-key-than-the-others': 1,
};
