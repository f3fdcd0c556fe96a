import type { ContextData } from '@decaflog/context';
import { toText } from '../values/to-text';
import type { LogEvent } from './log-event';

/** A context entry as the text that filters compare and layouts print; undefined if it is absent or null. */
export function contextText(event: LogEvent, key: string): string | undefined {
  return entryText(event.contextData, key);
}

export function entryText(data: ContextData, key: string): string | undefined {
  const value = data.get(key);
  if (typeof value === 'string') return value;
  return value === undefined || value === null ? undefined : toText(value);
}
