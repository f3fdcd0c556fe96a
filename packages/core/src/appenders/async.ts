import type { LogEvent } from '../events/log-event';
import { flag, needless, text } from '../plugins/attributes';
import { definePlugin, type Plugin } from '../plugins/define-plugin';
import { many, optional } from '../plugins/elements';
import { defineKind } from '../plugins/kinds';
import { appenderRefKind, type AppenderReference } from './appender-reference';

const NO_QUEUE = 'events are batched by the appenders that write them, so there is no queue';

const queueKind = defineKind<object>('blockingQueueFactory');

export const asyncAppender = definePlugin({
  kind: 'appender',
  name: 'Async',
  description: 'Passes events on to other appenders, which write them in batches.',
  traits: { output: 'forward' },
  attributes: {
    includeLocation: flag(
      'Whether the layouts behind this appender may print the call site, even if no other appender needs it',
    ).default(false),
    errorRef: text('The appender that receives an event if all the referenced appenders fail').alias('error-ref'),
    blocking: needless(NO_QUEUE),
    bufferSize: needless(NO_QUEUE),
    shutdownTimeout: needless(NO_QUEUE),
  },
  elements: {
    references: many(appenderRefKind, 'The appenders that receive the events'),
    queue: optional(queueKind, 'Accepted, and not needed'),
  },
  create({ includeLocation, errorRef, references }, context) {
    if (references.length === 0) throw new Error('it needs an AppenderRef');
    const onError = errorRef === undefined ? undefined : context.refer(errorRef, 'errorRef');

    function toErrorRef(event: LogEvent): void {
      event.fallback = undefined;
      if (onError) tryDeliver(onError, event);
    }
    // With several references, an appender that fails later cannot know whether the others delivered the event.
    const lateFallback = onError && references.length === 1 ? toErrorRef : undefined;

    return {
      forwards: true,
      relaysLocationTo: includeLocation ? references : [],
      append(event) {
        const { batched, includeLocation: located, fallback } = event;
        event.batched = true;
        if (!includeLocation && !event.located) event.includeLocation = false;
        if (lateFallback) event.fallback = lateFallback;
        let delivered = false;
        for (let index = 0; index < references.length; index++)
          if (tryDeliver(references[index]!, event)) delivered = true;
        if (!delivered) toErrorRef(event);
        event.batched = batched;
        event.includeLocation = located;
        event.fallback = fallback;
      },
    };
  },
});

/**
 * Returns whether the appender took the event. Its handle has already reported a failure, which never reaches the
 * caller because in Log4j it happens on another thread.
 */
function tryDeliver(reference: AppenderReference, event: LogEvent): boolean {
  try {
    reference.deliver(event);
    return reference.handle?.available === true;
  } catch {
    return false;
  }
}

function queue(name: string, attributes: Plugin['attributes'] = {}): Plugin {
  const description = `Chooses the queue of Async in Log4j. Not needed: ${NO_QUEUE}.`;
  return definePlugin({ kind: queueKind, name, description, attributes, create: () => ({}) });
}

export const asyncQueues = [
  queue('ArrayBlockingQueue'),
  queue('DisruptorBlockingQueue', { spinPolicy: needless(NO_QUEUE) }),
  queue('JCToolsBlockingQueue', { waitStrategy: needless(NO_QUEUE) }),
  queue('LinkedTransferQueue'),
];
