import type { Level } from 'decaflog';
import { isLookedUp, positionOf, type Element } from '../inspect/element';
import { chainOf } from '../inspect/flow';
import type { Model } from '../inspect/inspect';
import { levelsPast, outcomesOf, outcomesOfChain } from './filter-outcomes';
import type { Warn } from './finding';

/** Context-wide filters run before the logger's level is checked, so they also see the calls that it disables. */
export function checkContextWideFilters({ root, hierarchy }: Model, warn: Warn): void {
  const chain = chainOf(root);
  const loggerLevels = hierarchy.configs.map(({ name }) => hierarchy.levelOf(name));
  const isDisabled = (level: Level): boolean => loggerLevels.some(({ intLevel }) => level.intLevel > intLevel);

  chain.forEach((filter, index) => {
    const { plugin, node, values } = filter;
    if (isLookedUp(filter, 'onMatch') || isLookedUp(filter, 'onMismatch')) return;
    const disabled = levelsPast(chain.slice(0, index)).filter(isDisabled);

    // A call that this filter or a later one accepts is logged, so it is right that it counts.
    const isWasted = (level: Level): boolean =>
      plugin.traits?.limitsRate?.(values, level) === true &&
      !outcomesOfChain(chain.slice(index), level, 'NEUTRAL').has('ACCEPT');
    const wasted = disabled.find(isWasted);
    if (wasted) {
      const message =
        `A context-wide <${node.name}> runs before the logger's level is checked, so disabled ${wasted.name} calls ` +
        'use up its limit and enabled events are dropped; move it into an appender or a logger';
      warn('limit-counts-disabled-calls', node.position, message);
    }

    // If it keeps later filters from being evaluated, `unreachable-filter` already gives the advice.
    if (index < chain.length - 1 && levelsPast(chain.slice(0, index + 1)).length === 0) return;
    const key = broadAccept(filter);
    const lifted = key && disabled.findLast((level) => outcomesOf(filter, level).includes('ACCEPT'));
    if (lifted) {
      const message =
        `In a context-wide <${node.name}>, ${key}="ACCEPT" bypasses the loggers' levels, so even ${lifted.name} ` +
        `events are logged; write ${key}="NEUTRAL" to let the levels apply`;
      warn('accept-lifts-all-levels', positionOf(filter, key), message);
    }
  });
}

/**
 * The attribute whose ACCEPT was probably meant as "keep this event". Accepting only the matching events, and leaving
 * the rest NEUTRAL, is the intended way to lift a level. A filter that compares levels also says what it lifts.
 */
function broadAccept({ plugin, values: { onMatch, onMismatch } }: Element): string | undefined {
  if (!plugin.traits?.decidesBy) return undefined;
  if (onMismatch === 'ACCEPT') return 'onMismatch';
  return onMatch === 'ACCEPT' && onMismatch === 'DENY' && !plugin.traits.thresholds ? 'onMatch' : undefined;
}
