import type { LogEvent } from '../events/log-event';
import { Level } from '../levels/level';
import { level } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';

export const levelRangeFilter = definePlugin({
  kind: 'filter',
  name: 'LevelRangeFilter',
  description: 'Matches events whose level is between two levels, inclusive.',
  attributes: {
    minLevel: level('The most severe level that matches').default(Level.OFF),
    maxLevel: level('The least severe level that matches').default(Level.ALL),
    ...matchResults,
  },
  traits: {
    decidesBy: 'level',
    thresholds: ({ maxLevel }) => [maxLevel],
    neverMatches: ({ minLevel, maxLevel }) => minLevel.intLevel > maxLevel.intLevel,
  },
  create({ minLevel, maxLevel, onMatch, onMismatch }, context) {
    const { intLevel: min } = minLevel;
    const { intLevel: max } = maxLevel;
    if (min > max) {
      const fix = `write minLevel="${maxLevel.name}" maxLevel="${minLevel.name}"`;
      context.warn(`no level matches, since minLevel must be the more severe one; ${fix}`, 'minLevel');
    }
    const matches = ({ level }: LogEvent): boolean => level.intLevel >= min && level.intLevel <= max;
    return {
      filter: (event) => (matches(event) ? onMatch : onMismatch),
      reason: (event) =>
        `${event.level.name} is ${matches(event) ? 'within' : 'outside'} ${minLevel.name} to ${maxLevel.name}`,
    };
  },
});
