// These answers cannot be provoked reliably from a real broker, so the cluster here is scripted.
import type { PartitionData, ProducerId } from '../../../platform/kafkajs-internals';
import type { KafkaCluster, Producer } from './kafka-cluster';
import type { KafkaRecord } from './kafka-record';
import { PartitionWriter } from './partition-writer';

/** A writer whose requests fail with these errors in turn, and then succeed. */
function setUp(errorTypes: string[]) {
  const sent: string[] = [];
  let ids = 0;
  let producer: Producer | undefined;
  let idempotent = true;
  async function produce({ firstSequence, messages }: PartitionData, id: ProducerId | undefined): Promise<void> {
    sent.push(`${messages.map(({ value }) => value).join('')} id=${id?.producerId} sequence=${firstSequence}`);
    const type = errorTypes.shift();
    if (type) throw Object.assign(new Error(type), { type });
  }
  const newProducer = (): Producer => ({ id: { producerId: `${++ids}`, producerEpoch: 0 }, sequences: new Map() });
  const cluster = {
    refresh: async () => undefined,
    connectToLeader: async () => ({ produce }),
    producer: async () => (idempotent ? (producer ??= newProducer()) : undefined),
    resetProducer: () => (producer = undefined),
    disableIdempotence: () => (idempotent = false),
  };
  return { sent, writer: new PartitionWriter(0, cluster as unknown as KafkaCluster) };
}

const records = (letters: string, key: Buffer | null = Buffer.from('key')): KafkaRecord[] =>
  [...letters].map((letter) => ({ body: Buffer.from(letter), key, timestamp: undefined }));

test.each([
  ['REQUEST_TIMED_OUT', ['ab id=1 sequence=0', 'c id=1 sequence=2']],
  ['DUPLICATE_SEQUENCE_NUMBER', ['c id=1 sequence=2']],
  ['NOT_ENOUGH_REPLICAS', ['abc id=1 sequence=0']],
  ['OUT_OF_ORDER_SEQUENCE_NUMBER', ['abc id=2 sequence=0']],
  ['CLUSTER_AUTHORIZATION_FAILED', ['abc id=undefined sequence=0']],
])('after %s, the next attempt sends %j', async (type, expected) => {
  const { sent, writer } = setUp([type]);
  const all = records('abc');
  await writer.write(all.slice(0, 2));
  await writer.write(all);
  expect([sent.slice(1), writer.failure]).toEqual([expected, undefined]);
});

test('other records never reuse the sequence numbers of a batch that the broker may have written', async () => {
  const { sent, writer } = setUp(['NOT_ENOUGH_REPLICAS_AFTER_APPEND', 'NOT_ENOUGH_REPLICAS']);
  const moving = records('ab', null);
  await writer.write(moving);
  await writer.write(moving);
  await writer.write(records('cd', null));
  expect(sent).toEqual(['ab id=1 sequence=0', 'ab id=1 sequence=0', 'cd id=2 sequence=0']);
});
