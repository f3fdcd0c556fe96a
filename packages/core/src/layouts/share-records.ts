// Most configurations give several appenders the same layout, so the last formatted record is stored on the event, with
// the id of the layout that made it. The next appender with an identical layout takes that string instead of formatting
// again. The record is dropped with the event, and a changed copy of an event starts without one. Ids are never used
// twice, so clearing the table of ids can only cause less sharing.

import type { LogEvent } from '../events/log-event';

const MAX_LAYOUT_IDS = 256;

const layoutIds = new Map<string, number>();
let lastLayoutId = 0;

/**
 * Wraps `format` so that an event is formatted once for all layouts with the same `signature`. Such layouts must
 * produce the same output, and `format` must depend on nothing but the event.
 */
export function shareRecords(signature: string, format: (event: LogEvent) => string): (event: LogEvent) => string {
  if (layoutIds.size >= MAX_LAYOUT_IDS) layoutIds.clear();
  if (!layoutIds.has(signature)) layoutIds.set(signature, ++lastLayoutId);
  const layoutId = layoutIds.get(signature)!;
  return (event) => {
    // `includeLocation` can change between one appender and the next, so the sign of the id records its value.
    const kind = event.includeLocation ? layoutId : -layoutId;
    if (event.recordKind === kind) return event.record;
    event.record = format(event);
    event.recordKind = kind;
    return event.record;
  };
}
