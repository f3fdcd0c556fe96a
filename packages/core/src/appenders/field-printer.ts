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

/** Sees to it that a call's fields are not lost in silence at a layout that has no place for them. */
export class FieldPrinter {
  /** By marker, else by level, since those are what pattern selectors choose by. */
  readonly #printed = new WeakMap<object, Printed>();

  /** An appender without a layout gets the whole event, fields included. */
  constructor(private readonly layout: Layout | undefined) {}

  /** The event to append. With `log4j2.appendFields`, it has the fields that the layout leaves out after its text. */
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

/** Finds out by watching what it reads of a made-up event, so that a user's own layout need declare nothing. */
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
    // Its handle reports that, for a real event.
  }
  return readsAll ? 'all' : keys;
}
