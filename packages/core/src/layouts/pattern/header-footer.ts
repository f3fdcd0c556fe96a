import { LogEvent } from '../../events/log-event';
import { Level } from '../../levels/level';
import type { Formatter } from './converter';

/** A header or footer. Its pattern sees an event of the root logger that has no message and happens now. */
export function withEmptyEvent(format: Formatter): () => string {
  return () => format(new LogEvent('', Level.ERROR, undefined, ''));
}
