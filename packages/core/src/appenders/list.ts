import type { LogEvent } from '../events/log-event';
import { flag, unsupported } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { optional } from '../plugins/elements';
import type { Appender } from './appender';

const MAX_ENTRIES = 1_000_000;

/** What a List appender has collected. */
export interface ListAppender extends Appender {
  /** The output of the layout for each event, or the messages if there is no layout. */
  readonly messages: readonly string[];
  readonly events: readonly LogEvent[];
  clear(): void;
}

export const list = definePlugin({
  kind: 'appender',
  name: 'List',
  description: 'Keeps events in memory, for tests.',
  extensionNames: ['ignoreExceptions'],
  javaArtifact: 'org.apache.logging.log4j:log4j-core-test',
  attributes: {
    entryPerNewLine: flag(
      'Whether each line of a record is stored as a separate message, without its line ending',
    ).default(false),
    raw: unsupported('records are kept as text'),
  },
  elements: { layout: optional('layout', 'Turns events into `messages`') },
  create({ entryPerNewLine, layout }, context) {
    const messages: string[] = [];
    const events: LogEvent[] = [];

    function keep<T>(entries: T[], entry: T): void {
      if (entries.push(entry) <= MAX_ENTRIES) return;
      entries.splice(0, MAX_ENTRIES / 2);
      context.warn(`it is full, and has dropped its oldest ${MAX_ENTRIES / 2} entries`);
    }

    function record(text: string): void {
      if (!entryPerNewLine) return keep(messages, text);
      for (const line of text.replace(/\r?\n$/, '').split(/\r?\n/)) keep(messages, line);
    }

    function recordIfAny(text: string | undefined): void {
      if (text) record(text);
    }

    const appender: ListAppender = {
      layout,
      messages,
      events,
      append(event) {
        record(layout ? layout.format(event) : event.text);
        keep(events, event.freeze());
      },
      clear() {
        messages.length = events.length = 0;
      },
    };
    context.readsContext();
    return { ...appender, start: () => recordIfAny(layout?.header?.()), stop: () => recordIfAny(layout?.footer?.()) };
  },
});
