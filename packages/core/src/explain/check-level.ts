import type { LogEvent } from '../events/log-event';
import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';

/**
 * Whether the event is at least as severe as the `threshold` of `owner`. The result is traced if the event is being
 * explained.
 */
export function checkLevel(
  event: LogEvent,
  threshold: Level,
  owner: { readonly position: Position | undefined; readonly label?: string },
): boolean {
  const passes = event.level.intLevel <= threshold.intLevel;
  event.trace?.add({
    kind: 'level',
    label: `level ${threshold.name}${owner.label ? ` of ${owner.label}` : ''}`,
    position: owner.position,
    result: passes ? 'PASS' : 'DENY',
    reason: `${event.level.name} is ${passes ? 'at least as severe as' : 'less severe than'} ${threshold.name}`,
  });
  return passes;
}
