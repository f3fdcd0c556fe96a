// Two workarounds for kafkajs 2.2.4. Both reach into its `src/` folder, which is not part of its public API.
import { preload } from './lazy-module';

type KafkaJs = typeof import('kafkajs');

interface RequestQueue {
  readonly pending: readonly unknown[];
  scheduleCheckPendingRequests(): void;
}

interface RequestType {
  readonly versions: readonly string[];
  protocol(choice: { version: string }): (values: object) => unknown;
}

const PRODUCER_REQUESTS = ['ApiVersions', 'SaslHandshake', 'SaslAuthenticate', 'Metadata', 'Produce'];

/** Applies the workarounds. Each `require` must stay directly inside the `try`, which tells bundlers that it is optional. */
export function patchKafkaJs(kafkajs: KafkaJs): void {
  try {
    stopIdlePolling(require('kafkajs/src/network/requestQueue').prototype);
    preloadProtocol(kafkajs, require('kafkajs/src/protocol/requests').requests);
  } catch {
    // A release with different internals still works without the workarounds, and probably does not need them.
  }
}

/**
 * kafkajs polls the request queue of each connection every millisecond, even when it is empty. That timer uses CPU,
 * keeps the process alive, and makes Node print a TimeoutNegativeWarning. A request that has to wait schedules its own
 * check, so skipping the check of an empty queue changes nothing for the application's own Kafka clients.
 */
function stopIdlePolling(prototype: RequestQueue): void {
  const schedule = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function (this: RequestQueue) {
    if (this.pending.length > 0) schedule.call(this);
  };
}

/**
 * kafkajs reads the code for a type of request from disk when it first makes one. That would be at a logging call, when
 * a deployment may already have replaced node_modules, so the code is loaded now.
 */
function preloadProtocol({ CompressionCodecs, CompressionTypes }: KafkaJs, types: Record<string, RequestType>): void {
  preload(CompressionCodecs[CompressionTypes.GZIP]);
  for (const { versions, protocol } of PRODUCER_REQUESTS.map((name) => types[name]!))
    preload(...versions.map((version) => () => protocol({ version })({})));
}
