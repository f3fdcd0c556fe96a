import { ContextData } from '@decaflog/context';
import type { CallFields } from '../events/call-fields';
import { LogEvent } from '../events/log-event';
import { Trace } from '../explain/trace';
import type { Layout } from '../layouts/layout';
import { callSettings } from '../events/call-settings';
import { toText } from '../values/to-text';

const NONE: readonly string[] = [];

/** The context keys that a layout prints. */
type Printed = 'all' | ReadonlySet<string>;

/** Makes sure that the fields of a logging call are not silently lost when an appender's layout does not print them. */
export class FieldPrinter {
  /** Cached by marker, or by level if there is none, because pattern selectors choose a pattern by those. */
  readonly #printed = new WeakMap<object, Printed>();

  /** An appender without a layout gets the whole event, fields included. */
  constructor(private readonly layout: Layout | undefined) {}

  /**
   * Returns the event to append. With `log4j2.appendFields`, the fields that the layout omits are added to its message.
   */
  prepare(event: LogEvent, fields: CallFields): LogEvent {
    const missing = this.#missing(event, fields);
    fields.noteLeftOut(callSettings.appendFields ? NONE : missing);
    if (missing.length === 0 || !callSettings.appendFields) return event;
    const entries = missing.map((key) => `${key}=${toText(event.contextData.get(key))}`).join(', ');
    const copy = event.copy({ text: `${event.text}${event.text && ' '}{${entries}}` });
    // Failover may hand the copy to another appender, which must not add the fields again.
    copy.fields = undefined;
    return copy;
  }

  #missing(event: LogEvent, fields: CallFields): readonly string[] {
    if (this.layout === undefined) return NONE;
    const choice = event.marker ?? event.level;
    let printed = this.#printed.get(choice);
    if (printed === undefined) this.#printed.set(choice, (printed = keysPrintedBy(this.layout, event)));
    if (printed === 'all') return NONE;
    return fields.keys.filter((key) => !printed.has(key) && event.contextData.get(key) !== undefined);
  }
}

/** Formats a dummy event and records which context keys are read. This way a user's layout needs to declare nothing. */
function keysPrintedBy(layout: Layout, { loggerName, level, marker }: LogEvent): Printed {
  const keys = new Set<string>();
  let readsAll = false;
  const watched = Object.create(ContextData.prototype, {
    keys: { get: () => ((readsAll = true), NONE) },
    values: { value: NONE },
    flat: { value: false },
    get: { value: (key: string) => (keys.add(key), key) },
    has: { value: (key: string) => Boolean(keys.add(key)) },
  }) as ContextData;
  const probe = new LogEvent(loggerName, level, marker, '', NONE, watched);
  probe.trace = new Trace();
  try {
    layout.format(probe);
  } catch {
    // The appender's handle will report the error when it happens for a real event.
  }
  return readsAll ? 'all' : keys;
}
