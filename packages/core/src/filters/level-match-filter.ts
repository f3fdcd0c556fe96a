import { Level } from '../levels/level';
import { level } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';

export const levelMatchFilter = definePlugin({
  kind: 'filter',
  name: 'LevelMatchFilter',
  description: 'Matches events at exactly one level.',
  attributes: { level: level('The level that matches').default(Level.ERROR), ...matchResults },
  traits: { decidesBy: 'level', thresholds: ({ level }) => [level] },
  create: ({ level, onMatch, onMismatch }) => ({
    filter: (event) => (event.level === level ? onMatch : onMismatch),
    reason: (event) => `the level is ${event.level.name}${event.level === level ? '' : `, not ${level.name}`}`,
  }),
});
