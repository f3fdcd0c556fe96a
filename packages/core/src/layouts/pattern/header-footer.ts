import { LogEvent } from '../../events/log-event';
import { Level } from '../../levels/level';
import type { Formatter } from './converter';

/**
 * Turns a formatter into a header or footer. It is given an event of the root logger, with no message and the current
 * time.
 */
export function withEmptyEvent(format: Formatter): () => string {
  return () => format(new LogEvent('', Level.ERROR, undefined, ''));
}
