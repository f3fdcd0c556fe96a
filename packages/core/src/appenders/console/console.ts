import { catchSignals } from '../../shutdown/shutdown';
import type { LogEvent } from '../../events/log-event';
import type { Layout } from '../../layouts/layout';
import { flag, needless, oneOf } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { optional } from '../../plugins/elements';
import { causeOf, status } from '../../status/status-logger';
import type { Appender } from '../appender';
import { ConsoleSink } from './console-sink';
import { debuggerConsole, type ShowInDebugger } from './debugger-console';
import type { StreamAwareLayout } from '../../layouts/describe-stream';
import { makeBlocking } from '../../platform/blocking-stream';
import { redirection, type StreamName, type Write } from './standard-stream';

const ONE_BUFFER = 'all appenders on one stream share a buffer';

export const consoleAppender = definePlugin({
  kind: 'appender',
  name: 'Console',
  description: 'Writes to standard output or standard error.',
  traits: { output: 'stream' },
  attributes: {
    target: oneOf(['SYSTEM_OUT', 'SYSTEM_ERR'], 'The stream to write to').default('SYSTEM_OUT'),
    follow: flag("Whether to use the stream's `write` method if it is replaced after the appender starts").default(
      false,
    ),
    direct: flag(
      "Whether to write directly to the file descriptor, even if the stream's `write` method was replaced",
    ).default(false),
    immediateFlush: flag('If false, output may wait for the end of the event-loop turn').default(true),
    debugConsole: flag("Whether each record is also shown in a debugger's console").default(false).extension(),
    bufferedIo: needless(ONE_BUFFER),
    bufferSize: needless(ONE_BUFFER),
  },
  elements: { layout: optional('layout', 'The format; `%m%n` if there is none') },
  create({ target, follow, direct, immediateFlush, debugConsole, layout }, context) {
    if (follow && direct) throw new Error('follow and direct exclude each other; keep one');
    const given: StreamAwareLayout | undefined =
      layout ?? context.create('layout', 'PatternLayout', { pattern: '%m%n' });
    if (!given) return undefined;
    const stream = target === 'SYSTEM_ERR' ? 'stderr' : 'stdout';
    const mode = follow ? 'follow' : direct ? 'direct' : 'default';
    const showInDebugger = debugConsole ? debuggerConsole() : undefined;
    return new ConsoleAppender(given.forStream?.(stream) ?? given, stream, mode, immediateFlush, showInDebugger);
  },
});

/** For other projects' console appenders, which write each record to standard output and no header or footer. */
export function createStdoutAppender(given: StreamAwareLayout, charset: Layout['charset']): Appender {
  const layout = given.forStream?.('stdout') ?? given;
  const records = {
    format: layout.format.bind(layout),
    encode: layout.encode?.bind(layout),
    requiresLocation: layout.requiresLocation,
    charset,
  };
  return new ConsoleAppender(records, 'stdout', 'records', true, undefined);
}

const sinks: Partial<Record<StreamName, ConsoleSink>> = {};

/**
 * As in Log4j, appenders with the same stream and mode share one header and footer, taken from the first appender that
 * starts. This also prevents a reload from repeating them.
 */
const groups = new Map<string, { members: number; readonly layout: Layout }>();

const encode = ({ charset }: Layout, text: string): string | Buffer => (charset ? charset.encode(text) : text);

class ConsoleAppender implements Appender {
  readonly #sink: ConsoleSink;
  readonly #group: string;
  #redirection: Write | undefined;
  #started = false;

  constructor(
    readonly layout: Layout,
    private readonly stream: StreamName,
    /** `records` writes like `default`, but is a group of its own, so it cannot suppress a Console's header. */
    private readonly mode: 'default' | 'follow' | 'direct' | 'records',
    private readonly immediateFlush: boolean,
    private readonly showInDebugger: ShowInDebugger | undefined,
  ) {
    this.#sink = sinks[stream] ??= new ConsoleSink(stream === 'stdout' ? 1 : 2, `Writing to ${stream}`);
    this.#group = `${stream} ${mode}`;
  }

  start(): void {
    makeBlocking(this.stream);
    this.#redirection = redirection(this.stream, this.mode !== 'direct');
    this.#started = true;
    const group = groups.get(this.#group);
    if (group) return void group.members++;
    groups.set(this.#group, { members: 1, layout: this.layout });
    if (this.layout.footer?.()) catchSignals();
    this.#writeHeaderOrFooter(this.layout, 'header');
  }

  append(event: LogEvent): void {
    // Behind a Failover the record is never batched, because a failure must be thrown while the Failover has the event.
    const mayBatch = (event.batched || !this.immediateFlush) && event.fallback === undefined;
    const { layout, showInDebugger } = this;
    if (layout.encode) {
      showInDebugger?.(event.level, layout.format(event));
      return this.#write(layout.encode(event), mayBatch);
    }
    const text = layout.format(event);
    showInDebugger?.(event.level, text);
    this.#write(encode(layout, text), mayBatch);
  }

  flush(): void {
    this.#sink.flushNow();
  }

  stop(): void {
    if (!this.#started) return;
    this.#started = false;
    this.#sink.release();
    const group = groups.get(this.#group)!;
    if (--group.members > 0) return;
    groups.delete(this.#group);
    this.#writeHeaderOrFooter(group.layout, 'footer');
  }

  #writeHeaderOrFooter(layout: Layout, part: 'header' | 'footer'): void {
    try {
      const text = layout[part]?.();
      if (text) this.#write(encode(layout, text), false);
    } catch (error) {
      status.error(`The ${part} could not be written to ${this.stream}: ${causeOf(error)}`);
    }
  }

  #write(record: string | Buffer, mayBatch: boolean): void {
    const redirect = this.mode === 'follow' ? redirection(this.stream, true) : this.#redirection;
    if (redirect) {
      this.#sink.flushNow();
      redirect(record);
    } else if (mayBatch) this.#sink.buffer(record);
    else this.#sink.write(record);
  }
}
