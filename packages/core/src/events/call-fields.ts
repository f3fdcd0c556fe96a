import { ContextData } from '@decaflog/context';

/**
 * The context data that a call or its child logger brought, as against ThreadContext's. The caller expects to see it
 * in the log, so each appender notes here what its layout left out. All copies of an event share one.
 */
export class CallFields {
  /** The keys that no appender has printed so far; undefined until one has taken the event. */
  unprinted: readonly string[] | undefined;

  constructor(
    private readonly ofLogger: ContextData | undefined,
    private readonly ofCall: ContextData | undefined,
  ) {}

  get keys(): readonly string[] {
    return (this.ofLogger ?? ContextData.EMPTY).with(this.ofCall ?? ContextData.EMPTY).keys;
  }

  noteLeftOut(keys: readonly string[]): void {
    this.unprinted = keys.length === 0 ? keys : (this.unprinted?.filter((key) => keys.includes(key)) ?? keys);
  }
}
