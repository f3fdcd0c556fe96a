import type { LogEvent } from '../../events/log-event';
import type { Layout } from '../../layouts/layout';
import type { ValuesOf } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import type { FileAccess } from '../../sinks/file-access';
import type { FileSink } from '../../sinks/file-sink';
import type { FileUser } from '../../sinks/file-user';
import { acquireSink, releaseSink } from '../../sinks/shared-sinks';
import type { Appender } from '../appender';
import type { fileAttributes, fileElements } from './file-attributes';
import { PlainWriters } from './locking/plain-writers';

export interface FileSettings extends ValuesOf<typeof fileAttributes, typeof fileElements>, FileAccess {
  readonly name: string;
  readonly ignoreExceptions: boolean;
  readonly createOnDemand?: boolean;
  readonly header: FileUser['header'];
}

/** The implementation of File, RandomAccessFile and MemoryMappedFile, and the base class of the rolling appenders. */
export class FileAppender implements Appender {
  readonly layout: Layout;
  protected readonly user: FileUser;
  protected sink: FileSink | undefined;
  readonly #path: string;
  readonly #onDemand: boolean;
  readonly #batched: boolean;
  readonly #throws: boolean;

  constructor(path: string, settings: FileSettings, context: PluginContext) {
    if (path.trim() === '') throw new Error('the name of its file is empty');
    this.layout = settings.layout ?? context.create('layout', 'PatternLayout')!;
    this.#path = path;
    this.user = { ...settings, layout: this.layout, position: context.position() };
    this.#onDemand = settings.createOnDemand ?? false;
    this.#batched = settings.bufferedIo && !settings.immediateFlush;
    this.#throws = !settings.ignoreExceptions;
  }

  start(): void {
    const sink = this.acquire();
    if (!this.#onDemand) this.open(sink);
  }

  append(event: LogEvent): void {
    const record = this.#recordOf(event);
    const sink = this.sink;
    if (record.length === 0) return;
    if (sink === undefined) throw new Error('it is not running');
    // An event with a fallback, such as a Failover's next appender, is not buffered, so that a failure is noticed in
    // time.
    if ((this.#batched || event.batched) && event.fallback === undefined) sink.buffer(record);
    else this.#write(sink, record, event);
  }

  flush(): void | Promise<void> {
    this.sink?.flushNow();
  }

  stop(): void | Promise<void> {
    const sink = this.sink;
    this.sink = undefined;
    if (sink) releaseSink(sink, this.user);
  }

  protected acquire(): FileSink {
    return (this.sink = acquireSink(this.#path, this.user, (follower) => new PlainWriters(follower)));
  }

  /** Unlike in Log4j, a file that cannot be opened now is tried again with each event. */
  protected open(sink: FileSink): void {
    try {
      sink.follower.check();
    } catch (error) {
      sink.lose(error, 0);
    }
  }

  #write(sink: FileSink, record: string | Buffer, event: LogEvent): void {
    try {
      sink.write(record, event.timeMillis);
    } catch (error) {
      if (event.fallback !== undefined || this.#throws) throw error;
      sink.lose(error, 1);
    }
  }

  #recordOf(event: LogEvent): string | Buffer {
    const { layout } = this;
    if (layout.encode !== undefined) return layout.encode(event);
    const { document } = layout;
    const text =
      document?.formatLater && this.sink?.follower.placesSeparators
        ? document.formatLater(event)
        : layout.format(event);
    return layout.charset === undefined || text === '' ? text : layout.charset.encode(text);
  }
}
