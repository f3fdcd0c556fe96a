import type { LogEvent } from '../../../../events/log-event';
import { eventText, keyedPairs } from '../../../../layouts/event-fields';
import type { Layout } from '../../../../layouts/layout';
import type { KeyValuePair } from '../../../../plugins/pairs';
import type { PluginContext } from '../../../../plugins/plugin-context';
import { quoteJson } from '../../../../text/escape-json';
import { commaSeparated, type FramedRecord, type Framing } from './framing';
import { recordText } from './record-text';

/** Names that start with two underscores are reserved. */
const LABEL_NAME = /^(?!__)[a-z_]\w*$/i;
/** By default, Loki discards an event that has a longer label value. */
const MAX_LABEL_BYTES = 2048;
const ENVELOPE_BYTES = '{"streams":[{"stream":,"values":[]}]}'.length;

/** The JSON form of Loki's push API. `job` is the label of an event that has no other, since Loki requires one. */
export function lokiPush(layout: Layout, pairs: readonly KeyValuePair[], job: string, context: PluginContext): Framing {
  const labelsOf = compileLabels(pairs, job, context);
  const nanosOf = distinctNanos();
  return {
    contentType: 'application/json',
    encode(event) {
      const labels = labelsOf(event);
      const body = Buffer.from(`["${nanosOf(event.timeMillis)}",${quoteJson(recordText(layout, event))}]`);
      return { body, labels, extraBytes: Buffer.byteLength(labels) + ENVELOPE_BYTES };
    },
    join,
  };
}

function join(records: readonly FramedRecord[]): Buffer {
  const entries = new Map<string | undefined, Buffer[]>();
  for (const { labels, body } of records) (entries.get(labels) ?? entries.set(labels, []).get(labels)!).push(body);
  const streams = [...entries].map(([labels, values]) =>
    commaSeparated(`{"stream":${labels},"values":[`, values, ']}'),
  );
  return commaSeparated('{"streams":[', streams, ']}');
}

function compileLabels(pairs: readonly KeyValuePair[], job: string, context: PluginContext) {
  const labels = new Map<string, (event: LogEvent) => string>();
  for (const [name, value] of keyedPairs(pairs, context)) {
    if (!LABEL_NAME.test(name)) {
      context.error(
        `the label "${name}" is left out: a name has only letters, digits and _, and starts with neither a digit nor __`,
      );
      continue;
    }
    if (value.includes('${')) context.readsContext();
    labels.set(name, eventText(value, context));
  }
  return (event: LogEvent): string => {
    const members: string[] = [];
    for (const [name, valueOf] of labels) {
      const value = valueOf(event);
      if (value !== '') members.push(`"${name}":${quoteJson(truncated(value))}`);
    }
    return `{${members.join(',') || `"job":${quoteJson(job)}`}}`;
  };
}

function truncated(value: string): string {
  if (Buffer.byteLength(value) <= MAX_LABEL_BYTES) return value;
  return value.slice(0, new TextEncoder().encodeInto(value, new Uint8Array(MAX_LABEL_BYTES)).read);
}

/**
 * Loki orders a stream by timestamp, and drops a line that has the same text and timestamp as another. The digits below
 * the millisecond therefore count the events in it. They start at a random number, so that processes with the same
 * labels are unlikely to collide.
 */
function distinctNanos(): (millis: number) => bigint {
  const first = Math.floor(Math.random() * 500_000);
  let lastMillis = NaN;
  let count = 0;
  return (millis) => {
    count = millis === lastMillis ? count + 1 : 0;
    lastMillis = millis;
    return BigInt(Math.floor(millis)) * 1_000_000n + BigInt(first + count);
  };
}
