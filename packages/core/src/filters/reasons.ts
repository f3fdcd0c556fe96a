import type { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';

const MAX_QUOTED = 80;

export const NO_MESSAGE = 'isEnabled has no message';

/** Quotes a user's string on one line, truncated to fit in a filter's reason. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

export function compareLevel({ level }: LogEvent, threshold: Level): string {
  const relation = level.intLevel <= threshold.intLevel ? 'at least as severe as' : 'less severe than';
  return `${level.name} is ${relation} ${threshold.name}`;
}
