import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { Configurator, getLogger, LogManager } from 'decaflog';
import { kafkaIsInstalled, kafkaXml, startKafka } from '../fixtures/kafka-broker';
import { configuration, numbers, withFailover } from '../fixtures/peers';
import { describeWith } from '../fixtures/services';

const MINUTES = 60_000;
const REPLICATED = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
];
/** Partition 2 is below min.insync.replicas, or has no leader, while broker 2 is away. */
const NEEDS_TWO = [
  [0, 1],
  [1, 0],
  [0, 2],
];
const UNREPLICATED = [[0], [1], [2]];
/** Java's partitioner sends these keys to the partitions 0, 1 and 2. */
const KEYS = ['bc', 'a', 'b'];

/** Logs each number with the key for the partition that is the number modulo 3. */
function logAll(texts: readonly string[]): void {
  for (const text of texts) getLogger('test').info({ key: KEYS[parseInt(text) % 3] }, text);
}
const pending = (name: string): number => Configurator.getAppender<{ pending: number }>(name)!.pending;

describeWith('three Kafka brokers', kafkaIsInstalled)('with three brokers', () => {
  let kafka: Awaited<ReturnType<typeof startKafka>>;
  beforeAll(async () => void (kafka = await startKafka(3)), 5 * MINUTES);
  afterAll(() => kafka?.stop());

  /** An appender that is named after its topic. The records have keys if the name begins with "keyed". */
  const appender = (topic: string, properties: Record<string, string> = {}): string =>
    kafkaXml(`topic="${topic}" ${topic.startsWith('keyed') ? 'key="$${ctx:key}"' : ''}`, {
      'bootstrap.servers': kafka.brokers[0]!.plain,
      ...properties,
    }).replace('"net"', `"${topic}"`);
  const configureFor = (topics: string[], properties?: Record<string, string>) =>
    configure(configuration(topics.map((topic) => appender(topic, properties)).join(''), { refs: topics }));

  /** Checks that the topic holds each of these numbers once, and that each partition is in order. */
  async function expectTopic(topic: string, texts: readonly string[]): Promise<void> {
    const records = (await kafka.read(topic)).map(({ partition, value }) => ({ partition, n: parseInt(value) }));
    const sorted = records.toSorted((a, b) => a.n - b.n);
    expect(sorted.map(({ n }) => n)).toEqual(texts.map((text) => parseInt(text)));
    const byPartition = (list: typeof records) => list.toSorted((a, b) => a.partition - b.partition);
    expect(byPartition(records)).toEqual(byPartition(sorted));
    if (topic.startsWith('keyed')) expect(records.filter(({ partition, n }) => partition !== n % 3)).toEqual([]);
  }

  test.each(['keyed', 'keyless'])('one oversized event among 400 costs no other, and no repeat (%s)', async (kind) => {
    const topic = `${kind}-oversized`;
    await kafka.createTopic(topic, REPLICATED, { 'max.message.bytes': '50000' });
    const { status } = configureFor([topic]);
    logAll(numbers(400).map((text) => (text === '200' ? text.padEnd(60_000, '.') : text)));
    await LogManager.shutdown();
    await expectTopic(topic, [...numbers(200), ...numbers(199, 201)]);
    expect(status.join()).toMatch(/larger than.*1 event was lost/);
  });

  test.each(['keyed', 'keyless'])('batches above max.message.bytes are split without a repeat (%s)', async (kind) => {
    const topic = `${kind}-split`;
    await kafka.createTopic(topic, REPLICATED, { 'max.message.bytes': '50000' });
    const { status } = configureFor([topic]);
    logAll(numbers(3000).map((text) => text.padEnd(1024, '.')));
    await LogManager.shutdown();
    await expectTopic(topic, numbers(3000));
    expect(status.join()).not.toMatch(/larger than|not delivered|[1-9]\d* events? w/);
  });

  test('a leader or replica that hangs holds up no other, and a timeout and a reload repeat nothing', async () => {
    const topics = ['keyed-hanging-leader', 'keyed-hanging-replica'];
    await kafka.createTopic(topics[0]!, UNREPLICATED);
    await kafka.createTopic(topics[1]!, NEEDS_TWO, { 'min.insync.replicas': '2' });
    const { status } = configureFor(topics, { 'timeout.ms': '2000' });
    logAll(numbers(30));
    await LogManager.flush();

    kafka.brokers[2]!.signal('SIGSTOP');
    try {
      logAll(numbers(30, 30));
      await until(() => status.some((message) => /hanging-leader.* is failing/.test(message)));
      configureFor(topics);
      logAll(numbers(30, 60));
      await until(() => topics.every((topic) => pending(topic) === 20));
    } finally {
      kafka.brokers[2]!.signal('SIGCONT');
    }
    await LogManager.shutdown();
    for (const topic of topics) await expectTopic(topic, numbers(90));
  });

  test(
    'a partition below min.insync.replicas or without a leader holds up only its own keys',
    async () => {
      const keyed = ['keyed-replicas', 'keyed-leader'];
      const topics = [...keyed, 'keyless-replicas', 'keyless-leader'];
      for (const topic of [...topics, 'keyed-failover']) {
        if (topic.endsWith('leader')) await kafka.createTopic(topic, UNREPLICATED);
        else await kafka.createTopic(topic, NEEDS_TWO, { 'min.insync.replicas': '2' });
      }
      await kafka.brokers[2]!.stop('SIGTERM');

      const failover = configure(withFailover(appender('keyed-failover').replace('"keyed-failover"', '"net"')));
      logAll(numbers(21));
      await until(() => pending('net') === 0);
      expect(failover.lines().map((line) => parseInt(line))).toEqual([2, 5, 8, 11, 14, 17, 20]);
      await LogManager.shutdown();

      const { status } = configureFor(topics);
      // Each round sends the records without a key to another partition.
      for (let round = 1; round <= 4; round++) {
        logAll(numbers(21, 21 * (round - 1)));
        await until(() => topics.every((topic) => pending(topic) === (keyed.includes(topic) ? 7 * round : 0)));
      }
      const reported = (pattern: RegExp): boolean => status.some((message) => pattern.test(message));
      await until(() => reported(/"keyed-replicas".*partition 2: .*fewer in-sync replicas/));
      await until(() => reported(/"keyed-leader".*partition 2: .*no leader/));

      await kafka.brokers[2]!.start();
      await LogManager.shutdown();
      for (const topic of keyed) expect(reported(new RegExp(`"${topic}" works again; 0 events were lost`))).toBe(true);
      await Promise.all([
        ...topics.map((topic) => expectTopic(topic, numbers(84))),
        expectTopic(
          'keyed-failover',
          numbers(21).filter((_, n) => n % 3 !== 2),
        ),
      ]);
    },
    5 * MINUTES,
  );
});
