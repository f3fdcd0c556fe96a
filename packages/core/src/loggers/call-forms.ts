import type { ContextData } from '@decaflog/context/context-data';
import type { Caller } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';
import { Marker } from '../markers/marker';
import { isError, isPlainObject } from '../messages/to-text';

/** The arguments of a logging call: `([marker,] [entries or error,] message, ...parameters)`. */
export type LogArguments =
  | [message: unknown, ...parameters: unknown[]]
  | [marker: Marker | null | undefined, message: unknown, ...parameters: unknown[]];

/** The event of a call that does not start with a text. `rest` is used up. */
export function eventOfCall(
  name: string,
  level: Level,
  subject: unknown,
  rest: unknown[],
  data: ContextData,
  stack: readonly string[],
  entry: Caller,
): LogEvent {
  let marker: Marker | undefined;
  let thrown: Error | undefined;
  try {
    if (rest.length > 0 && (subject === undefined || subject === null || subject instanceof Marker)) {
      marker = subject ?? undefined;
      subject = rest.shift();
    }
    if (typeof rest[0] === 'string') {
      const first = subject;
      if (isError(first)) [thrown, subject] = [first, rest.shift()];
      else if (isPlainObject(first)) [data, subject] = [data.with(first), rest.shift()];
    }
  } catch {
    // A revoked proxy refuses every question. It is logged as the message, which says so.
  }
  return new LogEvent(name, level, marker, subject, rest, data, stack, entry, thrown);
}
