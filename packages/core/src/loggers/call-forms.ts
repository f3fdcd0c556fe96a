import type { ContextData, ContextEntries } from '@decaflog/context/context-data';
import type { Caller } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';
import { Marker } from '../markers/marker';
import { Message } from '../messages/message';
import { isError, isPlainObject } from '../messages/to-text';

/** The arguments of a logging call: `([marker,] [entries or error,] message, ...parameters)`. */
export type LogArguments =
  | [message: unknown, ...parameters: unknown[]]
  | [marker: Marker | null | undefined, message: unknown, ...parameters: unknown[]];

/** Also a Map or an instance of the user's class: taken as the message, it would cost the text after it. */
const holdsEntries = (value: unknown): value is ContextEntries =>
  isPlainObject(value) ||
  (!(value instanceof Message) && /^\[object (Object|Map)]$/.test(Object.prototype.toString.call(value)));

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
      else if (holdsEntries(first)) [data, subject] = [data.with(first), rest.shift()];
    } else if (typeof rest[0] === 'function' && isPlainObject(subject)) {
      [data, subject] = [data.with(subject), rest.shift()];
    }
  } catch {
    // A revoked proxy refuses every question. It is logged as the message, which says so.
  }
  return new LogEvent(name, level, marker, subject, rest, data, stack, entry, thrown);
}
