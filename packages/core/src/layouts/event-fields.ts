import type { LogEvent } from '../events/log-event';
import { MapMessage } from '../messages/map-message';
import type { ContextData } from '@decaflog/context';
import type { KeyValuePair } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import type { Charset } from './layout';

/** What Log4j prints as the logger's class. Readers of its records expect the field. */
export const LOGGER_CLASS = 'org.apache.logging.log4j.spi.AbstractLogger';

/** The entries of the event's message, if that is a MapMessage. */
export function messageEntries(event: LogEvent): ContextData | undefined {
  const message = event.richMessage;
  return message instanceof MapMessage ? message.data : undefined;
}

/** Compiles a string from the configuration whose `${…}` lookups are resolved for each event. */
export function eventText(text: string, context: PluginContext): (event?: LogEvent) => string {
  return text.includes('${') ? context.substitutor.compile(text) : () => text;
}

/** The KeyValuePair children of a layout. One without a key is reported and left out. */
export function keyedPairs(pairs: readonly KeyValuePair[], context: PluginContext): [key: string, value: string][] {
  if (pairs.some(({ key }) => key === undefined)) context.warn('a KeyValuePair has no key, and is left out');
  return pairs.flatMap(({ key, value = '' }) => (key === undefined ? [] : [[key, value]]));
}

export const charsetName = (charset: Charset | undefined): string => charset?.name ?? 'UTF-8';
