import type { LogEvent } from '../../../events/log-event';
import { flag, integer, needless, text } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { many, one } from '../../../plugins/elements';
import { propertyKind } from '../../../plugins/pairs';
import type { PluginContext } from '../../../plugins/plugin-context';
import { encodeEvent } from '../delivery/encode';
import { NetworkAppender } from '../delivery/network-appender';
import { spoolAttributes, type RecordCodec } from '../delivery/spool/spool-settings';
import type { KafkaRecord } from './kafka-record';
import { KafkaTransport } from './kafka-transport';
import { loadKafkaJs } from './load-kafkajs';
import { readProducerSettings } from './producer-settings';

export const codec: RecordCodec<KafkaRecord> = {
  toFields: ({ key, timestamp }) => ({ key: key?.toString(), timestamp }),
  fromFields(body, fields) {
    const stored = fields as { key?: string; timestamp?: number };
    const key = stored.key === undefined ? null : Buffer.from(stored.key);
    return { body, key, extraBytes: key?.length, timestamp: stored.timestamp };
  },
};

export const kafkaAppender = definePlugin({
  kind: 'appender',
  name: 'Kafka',
  description: 'Sends each event as a record to a Kafka topic. It needs the package kafkajs.',
  attributes: {
    topic: text('The topic').required(),
    key: text("The record's key. Lookups written as $${…} are resolved for each event"),
    sendEventTimestamp: flag(
      "Whether the record's timestamp is the time of the event instead of the time of sending",
    ).default(false),
    retryCount: integer('How many more attempts are made before a Failover gets the events').default(0),
    syncSend: needless('the call never waits, and order is kept either way'),
    ...spoolAttributes,
  },
  elements: {
    layout: one('layout', "Formats the record's value"),
    properties: many(propertyKind, 'A producer setting, with the same name as in Java. bootstrap.servers is required'),
  },
  preload: loadKafkaJs,
  create(
    { name, ignoreExceptions, topic, key, sendEventTimestamp, retryCount, layout, properties, ...spool },
    context,
  ) {
    if (!/^[\w.-]{1,249}$/.test(topic)) throw new Error(`"${topic}" is not a topic name: use letters, digits, . _ -`);
    const settings = readProducerSettings(properties, context);
    const keyOf = compileKey(key, context);

    return new NetworkAppender<KafkaRecord>(
      {
        name,
        ignoreExceptions,
        layout,
        transport: new KafkaTransport(topic, settings, context.configuration.shutdownTimeout),
        loadClient: loadKafkaJs,
        toRecord(event) {
          const key = keyOf(event);
          const timestamp = sendEventTimestamp ? event.timeMillis : undefined;
          return { body: encodeEvent(layout, event), key, extraBytes: key?.length, timestamp };
        },
        secrets: [settings.sasl?.password],
        queueBytes: settings.queueBytes,
        maxDelayMillis: settings.maxDelayMillis,
        retryCount,
        spool: { ...spool, codec },
      },
      context,
    );
  },
});

function compileKey(key: string | undefined, context: PluginContext): (event: LogEvent) => Buffer | null {
  if (!key?.includes('${')) {
    const fixed = key === undefined ? null : Buffer.from(key);
    return () => fixed;
  }
  context.readsContext();
  const resolve = context.substitutor.compile(key);
  return (event) => Buffer.from(resolve(event));
}
