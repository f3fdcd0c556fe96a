import { ContextData, didYouMean, LogEvent } from '@decaflog/decaflog/tooling';
import { Level, MapMessage, MarkerManager, StructuredDataMessage } from 'decaflog';
import { pairsOf, UsageError, type Values } from './command';

export const eventOptions = {
  logger: { value: 'NAME', help: "The logger's name; the root logger unless given" },
  level: { value: 'LEVEL', help: "The event's level; required" },
  message: { value: 'TEXT', help: 'Its text' },
  marker: { value: 'NAME', multiple: true, help: 'Its marker; further ones are parents of the first' },
  context: { value: 'KEY=VALUE', multiple: true, help: 'An entry of ThreadContext' },
  map: {
    value: 'KEY=VALUE',
    multiple: true,
    help: 'An entry of a MapMessage, in which --message is the entry "message"',
  },
  'sd-id': { value: 'ID', help: 'Makes it a StructuredDataMessage, with --message and --map' },
  'sd-type': { value: 'TYPE', help: 'The type of that message' },
  error: { value: 'TEXT', help: 'Adds an Error with this message' },
  at: { value: 'TIME', help: 'Its time: 22:30 today, 2026-03-06T22:30 or 2026-03-06T22:30:00Z' },
} as const;

type Description = Values<typeof eventOptions>;

const DEFAULT_TEXT = 'example message';

/** Builds the event that the options describe. Call it after loading the configuration, which may declare the level. */
export function describeEvent(given: Description): LogEvent {
  const level = Level.toLevel(given.level, undefined);
  if (!level) {
    const names = Level.values().map(String);
    throw new UsageError(
      `"${given.level}" is not a level${didYouMean(given.level ?? '', names) || `; there are ${names.join(', ')}`}`,
    );
  }
  const [marker, ...parents] = (given.marker ?? []).map((name) => MarkerManager.getMarker(name));
  marker?.addParents(...parents);
  const context = ContextData.EMPTY.with(pairsOf('--context', given.context));
  // The stack is cleared, because this command's own frames mean nothing to the user.
  const thrown = given.error === undefined ? undefined : Object.assign(new Error(given.error), { stack: '' });
  const event = new LogEvent(given.logger ?? '', level, marker, messageOf(given), [], context);
  return event.copy({ thrown, timeMillis: given.at === undefined ? undefined : parseTime(given.at) });
}

function messageOf({ message, map, 'sd-id': id, 'sd-type': type }: Description): unknown {
  const entries = Object.fromEntries(pairsOf('--map', map));
  if ((id === undefined) !== (type === undefined)) throw new UsageError('--sd-id and --sd-type go together');
  if (id !== undefined) return new StructuredDataMessage(id, message ?? DEFAULT_TEXT, type!, entries);
  if (!map) return message ?? DEFAULT_TEXT;
  return new MapMessage(message === undefined ? entries : { message, ...entries });
}

/**
 * Parses an ISO 8601 time, which is local unless it has an offset. A time without a date is today, and a date without a
 * time is midnight.
 */
function parseTime(text: string): number {
  const parts = /^(\d{4}-\d\d-\d\d)?(?:(?:^|[T ])(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?))?$/.exec(text);
  const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const [, date = today, hour = '0', rest = ':00'] = parts ?? [];
  const millis = Date.parse(`${date}T${hour.padStart(2, '0')}${rest}`);
  // `Date` turns 30 February into a day in March, so check that the date survives a round trip.
  if (text && parts && !Number.isNaN(millis) && new Date(date).toISOString().startsWith(date)) return millis;
  throw new UsageError(`--at takes a time such as 22:30, 2026-03-06T22:30 or 2026-03-06T22:30:00Z, not "${text}"`);
}
