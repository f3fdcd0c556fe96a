import { Level } from '../levels/level';
import { level } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';
import { compareLevel } from './reasons';

export const thresholdFilter = definePlugin({
  kind: 'filter',
  name: 'ThresholdFilter',
  description: 'Matches events at a level or a more severe one.',
  attributes: { level: level('The least severe level that matches').default(Level.ERROR), ...matchResults },
  traits: { decidesBy: 'level', thresholds: ({ level }) => [level], isThreshold: true },
  create: ({ level, onMatch, onMismatch }) => ({
    filter: (event) => (event.level.intLevel <= level.intLevel ? onMatch : onMismatch),
    reason: (event) => compareLevel(event, level),
  }),
});
