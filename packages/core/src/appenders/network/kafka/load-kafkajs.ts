import { patchKafkaJs } from '../../../platform/kafkajs-internals';
import { missingClient } from '../delivery/missing-client';

type KafkaJs = typeof import('kafkajs');

let loaded: KafkaJs | undefined;

/** Loads the optional package kafkajs, or throws an error that says how to install it. */
export function loadKafkaJs(): KafkaJs {
  if (loaded) return loaded;
  try {
    loaded = require('kafkajs') as KafkaJs;
  } catch (error) {
    throw missingClient('kafkajs', error);
  }
  patchKafkaJs(loaded);
  return loaded;
}
