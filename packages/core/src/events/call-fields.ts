import { ContextData } from '@decaflog/context';

/**
 * The context data that came from the call or from a child logger, as opposed to ThreadContext. The caller expects to
 * see these fields in the log, so each appender records here which of them its layout did not print. All copies of an
 * event share one instance.
 */
export class CallFields {
  /** The keys that no appender has printed so far; undefined until an appender has received the event. */
  unprinted: readonly string[] | undefined;

  constructor(
    private readonly ofLogger: ContextData | undefined,
    readonly ofCall: ContextData | undefined,
  ) {}

  get keys(): readonly string[] {
    return (this.ofLogger ?? ContextData.EMPTY).with(this.ofCall ?? ContextData.EMPTY).keys;
  }

  noteLeftOut(keys: readonly string[]): void {
    this.unprinted = keys.length === 0 ? keys : (this.unprinted?.filter((key) => keys.includes(key)) ?? keys);
  }
}
