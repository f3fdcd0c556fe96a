import { watchForStall } from '../../../platform/stall-watch';
import { causeOf } from '../../../status/status-logger';
import { formatEndpoint } from '../delivery/connect';
import { PartialFailure, POSTPONED, Refusal, type Transport } from '../delivery/transport';
import { KafkaCluster } from './kafka-cluster';
import { ClusterError, isLeaderless, isTransition, isUnreplicated } from './kafka-errors';
import { isUnsettled, progressOf, type KafkaRecord } from './kafka-record';
import { loadKafkaJs } from './load-kafkajs';
import { addFailure, PartitionWriter, type Failure } from './partition-writer';
import type { ProducerSettings } from './producer-settings';

const BATCH_BYTES = 256 * 1024;
const BATCH_COUNT = 500;
/** How long a batch waits for a slow partition. Its write then goes on in the background. */
const SLOW_MILLIS = 500;
/** How long the creation of a topic and the election of a leader may take before they count as an outage. */
const TRANSITION_MILLIS = 3000;
const ELECTION_MILLIS = 1000;
/** How long records without a key avoid a partition that has failed. */
const AVOID_MILLIS = 10_000;

/**
 * Sends records to one topic. Each partition is written separately, so that one that fails or is slow holds up no
 * other. See docs/internals/network-delivery.md.
 */
export class KafkaTransport implements Transport<KafkaRecord> {
  readonly peer: string;
  readonly batch: Transport<KafkaRecord>['batch'];
  readonly #cluster: KafkaCluster;
  readonly #writers: PartitionWriter[] = [];
  /** The failures to get the first metadata. */
  #failure: Failure | undefined;
  /** The partition that last got records without a key. */
  #turn = Math.floor(Math.random() * 2 ** 16);

  constructor(
    topic: string,
    private readonly settings: ProducerSettings,
    private readonly shutdownTimeout: number,
  ) {
    this.peer = `topic ${topic} at ${settings.brokers.map(formatEndpoint).join(',')}`;
    this.batch = { count: BATCH_COUNT, bytes: Math.min(BATCH_BYTES, settings.maxRequestBytes) };
    this.#cluster = new KafkaCluster(topic, settings);
  }

  async send(batch: readonly KafkaRecord[]): Promise<void> {
    const size = batch[0]!.body.length;
    if (size > this.settings.maxRequestBytes) throw new Refusal(`a record of ${size} bytes exceeds max.request.size`);

    const startedAt = performance.now();
    this.#failure = await this.#cluster.open().then(
      () => undefined,
      (cause) => addFailure(this.#failure, cause, startedAt),
    );
    if (!this.#failure) await this.#waitBriefly(this.#startWrites(batch.filter(isUnsettled)));

    const failures = this.#failuresOf(batch);
    if (failures.size === 0) return;
    const causes = [...failures.values()];
    if (failures.size === batch.length && causes.every((cause) => cause instanceof ClusterError))
      throw causes[0]!.cause;
    for (const [record, cause] of failures) if (cause instanceof ClusterError) failures.set(record, cause.cause);
    throw new PartialFailure(failures);
  }

  /** A record with a key keeps its partition. One without a key has a partition only while it is being written. */
  partitionOf(record: KafkaRecord): number | undefined {
    const progress = progressOf(record);
    const { leaders } = this.#cluster;
    if (leaders.length === 0) return progress.partition;
    // The topic may have been created again with fewer partitions.
    if (progress.partition! >= leaders.length) progress.partition = progress.batch = undefined;
    if (record.key !== null) progress.partition ??= loadKafkaJs().partitionForKey(record.key, leaders.length);
    return progress.partition;
  }

  abort(): void {
    this.#cluster.close(new Error('the producer is closed'));
  }

  /** Starts to write the records, except to a partition that is still busy with an earlier batch. */
  #startWrites(records: readonly KafkaRecord[]): Promise<void>[] {
    const groups = new Map<PartitionWriter, KafkaRecord[]>();
    // As in Java, the records without a key go to one partition at a time, which makes for larger batches.
    const forKeyless = records.some((record) => this.partitionOf(record) === undefined) && this.#choose([]);
    for (const record of records) {
      const partition = this.partitionOf(record);
      const writer = partition === undefined ? forKeyless : this.#writerFor(partition);
      if (writer && !writer.busy) (groups.get(writer) ?? groups.set(writer, []).get(writer)!).push(record);
    }
    return [...groups].map(([writer, group]) => this.#write(writer, group, []));
  }

  /** Writes records to a partition. If that fails, those without a key move on to one that has not been tried. */
  async #write(writer: PartitionWriter, records: readonly KafkaRecord[], tried: PartitionWriter[]): Promise<void> {
    for (const record of records) progressOf(record).partition = writer.partition;
    await writer.write(records);
    if (!writer.failure || this.#cluster.closed) return;

    const movable = records.filter((record) => record.key === null && isUnsettled(record) && !progressOf(record).batch);
    if (movable.length === 0) return;
    const next = writer.failure.cause instanceof ClusterError ? undefined : this.#choose([...tried, writer]);
    if (next) return this.#write(next, movable, [...tried, writer]);
    for (const record of movable) progressOf(record).partition = undefined;
  }

  /** Chooses the partition for records without a key: the next healthy one, or else the one that failed longest ago. */
  #choose(tried: readonly PartitionWriter[]): PartitionWriter | undefined {
    const { leaders } = this.#cluster;
    const slowLeaders = this.#writers
      .filter(({ busy, failure }) => busy && !failure)
      .map(({ partition }) => leaders[partition]);
    const candidates = leaders
      .map((_, offset) => this.#writerFor((this.#turn + 1 + offset) % leaders.length))
      .filter((writer) => !writer.busy && !tried.includes(writer) && !slowLeaders.includes(leaders[writer.partition]));
    const failedAt = ({ failure }: PartitionWriter): number => failure?.lastAt ?? -Infinity;
    const chosen =
      candidates.find((writer) => performance.now() - failedAt(writer) > AVOID_MILLIS) ??
      candidates.sort((a, b) => failedAt(a) - failedAt(b))[0];
    if (chosen) this.#turn = chosen.partition;
    return chosen;
  }

  #writerFor(partition: number): PartitionWriter {
    return (this.#writers[partition] ??= new PartitionWriter(partition, this.#cluster));
  }

  async #waitBriefly(writes: Promise<void>[]): Promise<void> {
    const all = Promise.all(writes);
    const inTime = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, SLOW_MILLIS, false).unref();
      void all.then(() => (clearTimeout(timer), resolve(true)));
    });
    if (inTime) return;
    // The sender watches only the batch in flight, but a write in the background can keep the process alive too.
    void all.then(
      watchForStall(this.shutdownTimeout, () => this.#cluster.close(new Error('the peer does not answer'))),
    );
  }

  /** Returns the cause for each record that is not delivered. */
  #failuresOf(batch: readonly KafkaRecord[]): Map<KafkaRecord, unknown> {
    const failures = new Map<KafkaRecord, unknown>();
    const causes = new Map<number | undefined, unknown>();
    for (const record of batch) {
      const { outcome, partition } = progressOf(record);
      if (outcome === 'delivered') continue;
      if (!outcome && !causes.has(partition)) causes.set(partition, this.#causeFor(partition));
      failures.set(record, outcome ?? causes.get(partition));
    }
    return failures;
  }

  #causeFor(partition: number | undefined): unknown {
    if (this.#failure) return isOutage(this.#failure) ? this.#failure.cause : POSTPONED;
    const lastAt = (writer: PartitionWriter): number => writer.failure?.lastAt ?? 0;
    // A record without a partition has found none that works. The latest failure explains that best.
    const writer =
      this.#writers[partition ?? -1] ?? this.#writers.filter(lastAt).sort((a, b) => lastAt(b) - lastAt(a))[0];
    if (!writer?.failure || !isOutage(writer.failure)) return POSTPONED;
    const { cause } = writer.failure;
    return cause instanceof ClusterError ? cause : new Error(`partition ${writer.partition}: ${causeOf(cause)}`);
  }
}

/** Whether a failure is reported and sends events to a Failover, or is normal in a healthy cluster for a moment. */
function isOutage({ cause, count, since, lastAt }: Failure): boolean {
  if (cause instanceof ClusterError) return !isTransition(cause.cause) || lastAt - since > TRANSITION_MILLIS;
  if (isTransition(cause)) return lastAt - since > (isLeaderless(cause) ? ELECTION_MILLIS : TRANSITION_MILLIS);
  // The first attempt gives the replicas little time on purpose.
  if (isUnreplicated(cause)) return count > 1;
  // A single quick failure usually means that the broker has closed an idle connection, or that the leader has moved.
  return count > 1 || lastAt - since > ELECTION_MILLIS;
}
