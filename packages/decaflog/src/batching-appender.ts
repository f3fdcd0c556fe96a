import type { Appender } from '@decaflog/core';
import type { BatchingAppenderOptions } from '@decaflog/core/batching';
import { lazyModule } from '@decaflog/core/environment';
import type { Lifecycle, PluginContext } from '@decaflog/core/plugins';

// Most applications never use the network code, so it is not part of the file that is loaded at startup.
const loadBatching = lazyModule(
  'a part of decaflog',
  () => require('@decaflog/core/batching') as typeof import('@decaflog/core/batching'),
);

/**
 * Creates an appender that sends events to a server in batches. You supply the function that sends one batch. The
 * queue, retries, Failover support and draining at shutdown are those of the built-in network appenders.
 * @example
 * definePlugin({
 *   kind: 'appender',
 *   name: 'Collector',
 *   elements: { layout: element.one('layout', 'Formats each event') },
 *   create: (values, context) =>
 *     createBatchingAppender({ ...values, destination: 'the collector', send: (records) => client.put(records) }, context),
 * });
 */
export function createBatchingAppender(options: BatchingAppenderOptions, context: PluginContext): Appender & Lifecycle {
  return loadBatching().createBatchingAppender(options, context);
}
