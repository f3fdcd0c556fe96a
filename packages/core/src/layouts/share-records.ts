import type { LogEvent } from '../events/log-event';

const MAX_KINDS = 256;

const kinds = new Map<string, number>();
let lastKind = 0;

/**
 * Formats an event once for all appenders whose layouts are alike, as they are in most files. Layouts with the same
 * `signature` must give the same text, and `format` must read nothing but the event.
 */
export function shareRecords(signature: string, format: (event: LogEvent) => string): (event: LogEvent) => string {
  if (kinds.size >= MAX_KINDS) kinds.clear();
  if (!kinds.has(signature)) kinds.set(signature, ++lastKind);
  const located = kinds.get(signature)!;
  return (event) => {
    // On its way from one appender to the next, an event may lose or regain its call site.
    const kind = event.includeLocation ? located : -located;
    if (event.recordKind === kind) return event.record;
    event.record = format(event);
    event.recordKind = kind;
    return event.record;
  };
}
