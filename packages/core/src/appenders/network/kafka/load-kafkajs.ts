import { preload } from '../../../platform/lazy-module';
import { missingClient } from '../delivery/missing-client';

export type KafkaJs = typeof import('kafkajs');

interface RequestQueue {
  readonly pending: readonly unknown[];
  scheduleCheckPendingRequests(): void;
}

interface RequestType {
  readonly versions: readonly string[];
  protocol(choice: { version: string }): (values: object) => unknown;
}

const PRODUCER_REQUESTS = ['ApiVersions', 'SaslHandshake', 'SaslAuthenticate', 'Metadata', 'Produce'];

let loaded: KafkaJs | undefined;

export function loadKafkaJs(): KafkaJs {
  if (loaded) return loaded;
  try {
    loaded = require('kafkajs') as KafkaJs;
  } catch (error) {
    throw missingClient('kafkajs', error);
  }
  try {
    stopIdlePolling(require('kafkajs/src/network/requestQueue').prototype);
    loadProtocol(loaded, require('kafkajs/src/protocol/requests').requests);
  } catch {
    // Another release has other internals, and presumably not this defect.
  }
  return loaded;
}

/** kafkajs reads the code for a request from disk when it first makes one, which would be at an event. */
function loadProtocol({ CompressionCodecs, CompressionTypes }: KafkaJs, requests: Record<string, RequestType>): void {
  preload(CompressionCodecs[CompressionTypes.GZIP]);
  for (const { versions, protocol } of PRODUCER_REQUESTS.map((name) => requests[name]!))
    preload(...versions.map((version) => () => protocol({ version })({})));
}

/**
 * kafkajs 2.2.4 polls the request queue of each connection every millisecond even when it is empty. That timer costs
 * CPU, keeps the process alive, and draws a TimeoutNegativeWarning from Node. A request that has to wait schedules
 * its own check, so to skip the empty ones changes nothing for the application's own clients.
 */
function stopIdlePolling(prototype: RequestQueue): void {
  const schedule = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function (this: RequestQueue) {
    if (this.pending.length > 0) schedule.call(this);
  };
}
