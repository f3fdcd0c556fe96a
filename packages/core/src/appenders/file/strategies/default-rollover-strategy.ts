import { custom, integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import type { Work } from '../archiving/work';
import type { ArchiveNames } from '../rolling/archive-names';
import { ArchiveIndexCache } from './archive-index-cache';
import { IndexWindow } from './index-window';
import type { OtherLogs } from './other-logs';
import { rolloverStrategyKind, strategyAttributes, strategyElements, type ReportFailure } from './rollover-strategy';

const DEFAULT_MAX = 7;

function parseFileIndex(value: string, warn: (message: string) => void): 'max' | 'min' | 'nomax' {
  const word = value.trim().toLowerCase();
  if (word === 'max' || word === 'min' || word === 'nomax') return word;
  warn('it is none of max, min and nomax, and counts as min');
  return 'min';
}

export const defaultRolloverStrategy = definePlugin({
  kind: rolloverStrategyKind,
  name: 'DefaultRolloverStrategy',
  description: 'Renames the file to an archive, and keeps a window of numbered archives for each period.',
  attributes: {
    fileIndex: custom(
      'text',
      'Which index the newest archive has: `max` the highest, `min` the lowest, `nomax` the highest with no limit',
      parseFileIndex,
    ).default('max'),
    min: integer('The lowest index').default(1),
    max: integer('The highest index; beyond it, the oldest archive is deleted').default(DEFAULT_MAX),
    ...strategyAttributes,
  },
  elements: strategyElements,
  create({ fileIndex, min, max, ...common }, context) {
    if (fileIndex === 'nomax') [min, max] = [1, Infinity];
    if (min < 1) context.error('"min" is below 1, so 1 is used', 'min');
    min = Math.max(min, 1);
    if (max < min) {
      max = Math.max(min, DEFAULT_MAX);
      context.error(`"max" is below "min", so ${max} is used`, 'max');
    }
    const indexCache = new ArchiveIndexCache();

    function* makeRoom(names: ArchiveNames, others: OtherLogs, reportFailure: ReportFailure): Work<number> {
      if (fileIndex !== 'min') {
        const { last, atMost } = yield* indexCache.updateAmong(names, others);
        if (!last && !names.find(min)) return min;
        if (last && last.index < max && atMost <= max - min) return last.index + 1;
      }
      try {
        const window = new IndexWindow(names, others, min, max);
        return yield* fileIndex === 'min' ? window.shiftUp() : window.shiftDown();
      } catch (error) {
        reportFailure('The archives cannot be renumbered, so the new one follows the last', error);
        return (names.list().at(-1)?.index ?? min - 1) + 1;
      } finally {
        indexCache.record(names, []);
      }
    }
    return { ...common, direct: false as const, makeRoom };
  },
});
