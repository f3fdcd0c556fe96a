import { kafkaProtocol, type KafkaProtocol } from '../../../platform/kafkajs-internals';
import { preload } from '../../../platform/lazy-module';
import { missingClient } from '../delivery/missing-client';

type KafkaJs = typeof import('kafkajs');

interface KafkaClient extends KafkaProtocol {
  readonly CompressionTypes: KafkaJs['CompressionTypes'];
  /** This is the Java client's hash, so a key goes to the same partition from Java and from Node. */
  partitionForKey(key: Buffer, count: number): number;
}

let loaded: KafkaClient | undefined;

/** Loads the optional package kafkajs, or throws an error that says how to install it. */
export function loadKafkaJs(): KafkaClient {
  if (loaded) return loaded;
  try {
    const { CompressionCodecs, CompressionTypes, Partitioners } = require('kafkajs') as KafkaJs;
    preload(CompressionCodecs[CompressionTypes.GZIP]);
    const protocol = kafkaProtocol({
      Connection: require('kafkajs/src/network/connection'),
      ...require('kafkajs/src/protocol/requests'),
      ...require('kafkajs/src/protocol/error'),
    });
    const partition = Partitioners.DefaultPartitioner();
    // For a record with a key, the partitioner needs only the length of the metadata.
    const partitionForKey = (key: Buffer, count: number): number =>
      partition({ topic: '', partitionMetadata: new Array(count), message: { key, value: null } });
    return (loaded = { CompressionTypes, partitionForKey, ...protocol });
  } catch (error) {
    throw missingClient('kafkajs', error);
  }
}
