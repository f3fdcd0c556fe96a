import { ContextData } from '@decaflog/context';
import type { Trace } from '../explain/trace';
import type { Level } from '../levels/level';
import type { Marker } from '../markers/marker';
import { formatParameters } from '../messages/format-parameters';
import { knownFormat, type KnownFormat } from '../messages/known-format';
import { ParameterizedMessage, SimpleMessage, type Message } from '../messages/message';
import { failureText } from '../values/value-kinds';
import { warnOnce } from '../status/report-once';
import type { CallFields } from './call-fields';
import { captureCallSite, type Caller, type CallSite } from './call-site';
import type { LoggerTexts } from './logger-texts';
import { resolveCall } from './resolve-call';
import { thread } from './thread';

/**
 * How far an event has got. A context-wide filter sees `probe` for `isEnabled`, which has no message, and `call` for a
 * logging call. Everything after that filter sees `routed`.
 */
export type Stage = 'probe' | 'call' | 'routed';

export interface EventChanges {
  level?: Level;
  /** A string is the new message as it stands. It replaces the parameters too, and its `{}` are not filled. */
  message?: Message | string;
  /** @internal The text that layouts print, with the message left as it is. */
  text?: string;
  thrown?: Error;
  contextData?: ContextData;
  /** @internal */
  contextStack?: readonly string[];
  timeMillis?: number;
}

const NO_PARAMETERS: readonly unknown[] = [];

/**
 * One logging call. Its time, text and call site are computed when they are first read, so an event is valid only until
 * the call returns. Code that keeps an event must call `freeze`.
 */
export class LogEvent {
  // `declare` keeps the compiler from setting each field twice.
  declare readonly loggerName: string;
  declare readonly level: Level;
  declare readonly marker: Marker | undefined;
  declare contextData: ContextData;
  declare readonly contextStack: readonly string[];
  declare stage: Stage;
  /** @internal Tells a context-wide filter that the logger's level drops this call unless it is accepted. */
  declare belowLevel: boolean;
  /** Set by Async and AsyncLogger: output may wait for the end of this event-loop turn. */
  declare batched: boolean;
  /** While false, `source` is undefined. */
  declare includeLocation: boolean;
  /**
   * Set while the event is only being explained. Nothing may then be written or opened, and no counter or limit may
   * change.
   */
  declare trace: Trace | undefined;
  /** Set by Failover. An appender that fails after `append` has returned passes the frozen event to this function. */
  declare fallback: ((event: LogEvent) => void) | undefined;
  /** @deprecated An internal cache: the last output of a layout, which `shareRecords` lets an equal layout reuse. */
  declare record: string;
  /** @deprecated An internal cache: identifies the layout that produced `record`. */
  declare recordKind: number;
  /** @internal Set if it comes from a Logger. */
  declare loggerTexts: LoggerTexts | undefined;
  /** @internal Set if the call or its logger has fields. */
  declare fields: CallFields | undefined;
  declare private subject: unknown;
  declare private parameters: readonly unknown[];
  declare private entry: Caller;
  declare private time: number | undefined;
  declare private formatted: string | undefined;
  declare private error: Error | undefined;
  declare private site: CallSite | undefined;
  declare private settled: boolean;
  /** Set if the text was made from this cached format. */
  declare private format: KnownFormat | undefined;

  /**
   * `subject` is the message as the caller gave it: a string, a Message, a plain object, a function or any other value.
   */
  constructor(
    loggerName: string,
    level: Level,
    marker: Marker | undefined,
    subject: unknown,
    parameters: readonly unknown[] = NO_PARAMETERS,
    contextData: ContextData = ContextData.EMPTY,
    contextStack: readonly string[] = [],
    entry?: Caller,
    thrown?: Error,
  ) {
    this.loggerName = loggerName;
    this.level = level;
    this.marker = marker;
    this.contextData = contextData;
    this.contextStack = contextStack;
    this.stage = 'routed';
    this.belowLevel = false;
    this.batched = false;
    this.includeLocation = true;
    this.trace = undefined;
    this.fallback = undefined;
    this.record = '';
    this.recordKind = 0;
    this.loggerTexts = undefined;
    this.fields = undefined;
    this.subject = subject;
    this.parameters = parameters;
    this.entry = entry;
    this.time = undefined;
    this.formatted = undefined;
    this.error = thrown;
    this.site = undefined;
    this.settled = false;
    this.format = undefined;
  }

  get timeMillis(): number {
    return (this.time ??= Date.now());
  }

  get threadName(): string {
    return thread.name;
  }

  /** The formatted message. */
  get text(): string {
    return (this.formatted ??= this.formatText());
  }

  /** @internal True if `text` is known to need no escaping in JSON. Read `text` first. */
  get isPlain(): boolean {
    return this.format !== undefined && this.format.isPlainWith(this.parameters);
  }

  /** @internal The message before its `{}` are filled, if it is a string. Unlike `message`, this calls no supplier. */
  get formatString(): string | undefined {
    return typeof this.subject === 'string' ? this.subject : undefined;
  }

  /** The message, unless it is just a string with parameters. Unlike `message`, this allocates nothing. */
  get richMessage(): Message | undefined {
    if (!this.settled) this.settle();
    return typeof this.subject === 'string' ? undefined : (this.subject as Message);
  }

  get message(): Message {
    const rich = this.richMessage;
    if (rich) return rich;
    const format = this.subject as string;
    if (this.parameters.length === 0) return new SimpleMessage(format);
    return new ParameterizedMessage(format, this.parameters, this.error, this.formatted);
  }

  get thrown(): Error | undefined {
    if (!this.settled) this.settle();
    return this.error;
  }

  get source(): CallSite | undefined {
    if (!this.includeLocation) return undefined;
    if (this.entry) {
      this.site = typeof this.entry === 'function' ? captureCallSite(this.entry) : this.entry;
      this.entry = undefined;
    }
    return this.site;
  }

  /** @deprecated The state of an internal cache: whether `source` has been read and has a value. Use `source`. */
  get located(): boolean {
    return this.site !== undefined;
  }

  /** A changed copy, valid until the call returns. The original goes on to other appenders unchanged. */
  copy(changes: EventChanges = {}): LogEvent {
    const thrown = this.thrown;
    const copy = new LogEvent(
      this.loggerName,
      changes.level ?? this.level,
      this.marker,
      changes.message ?? this.subject,
      changes.message === undefined ? this.parameters : NO_PARAMETERS,
      changes.contextData ?? this.contextData,
      changes.contextStack ?? this.contextStack,
      this.entry,
      'thrown' in changes ? changes.thrown : thrown,
    );
    copy.batched = this.batched;
    copy.includeLocation = this.includeLocation;
    copy.trace = this.trace;
    copy.fallback = this.fallback;
    copy.time = changes.timeMillis ?? this.timeMillis;
    copy.loggerTexts = this.loggerTexts;
    copy.fields = this.fields;
    copy.formatted = changes.text ?? (changes.message === undefined ? this.formatted : undefined);
    copy.site = this.site;
    copy.settled = true;
    return copy;
  }

  /** A copy that can be kept: its time, text and call site are fixed. */
  freeze(): LogEvent {
    void [this.text, this.source?.className];
    const frozen = this.copy();
    frozen.entry = undefined;
    return frozen;
  }

  private formatText(): string {
    const { subject, parameters } = this;
    const format = typeof subject === 'string' && parameters.length > 0 ? knownFormat(subject) : undefined;
    const text = format?.fill(parameters);
    if (text === undefined) return this.formatAnything();
    // No parameter is a supplier or the throwable, so `settle` has nothing to do.
    this.settled = true;
    this.format = format;
    return text;
  }

  private formatAnything(): string {
    const rich = this.richMessage;
    if (!rich) {
      const format = this.subject as string;
      return this.parameters.length === 0 ? format : formatParameters(format, this.parameters);
    }
    try {
      return rich.getFormattedMessage();
    } catch (thrown) {
      return failureText(thrown);
    }
  }

  /** Calls the suppliers, finds the throwable, and leaves `subject` a string or a Message. */
  private settle(): void {
    this.settled = true;
    if (typeof this.subject === 'string' && this.parameters.length === 0) return;
    const {
      subject,
      parameters = NO_PARAMETERS,
      thrown,
      warning,
    } = resolveCall(this.subject, this.parameters, this.error);
    this.subject = subject;
    this.parameters = parameters;
    this.error = thrown;
    if (warning !== undefined && this.trace === undefined) warnOnce(warning);
  }
}
