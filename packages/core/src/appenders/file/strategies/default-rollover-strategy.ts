import { fs } from '../../../environment/file-system';
import { custom, integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { discard } from '../../../sinks/discard';
import { hasCode } from '../../../sinks/error-code';
import type { Work } from '../archiving/work';
import type { Archive, ArchiveNames } from '../rolling/archive-names';
import { Census } from './census';
import { rolloverStrategyKind, strategyAttributes, strategyElements, type Complain } from './rollover-strategy';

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
    const census = new Census();

    function* makeRoom(names: ArchiveNames, complain: Complain): Work<number> {
      if (fileIndex !== 'min') {
        const { last, atMost } = census.update(names);
        if (!last) return min;
        if (last.index < max && atMost <= max - min) return last.index + 1;
      }
      try {
        return yield* (fileIndex === 'min' ? shiftUp : shiftDown)(names, min, max);
      } catch (error) {
        complain('The archives cannot be renumbered, so the new one follows the last', error);
        return (names.list().at(-1)?.index ?? min - 1) + 1;
      } finally {
        census.record(names, []);
      }
    }
    return { ...common, direct: false as const, makeRoom };
  },
});

/** The newest archive gets the highest index. */
function* shiftDown(names: ArchiveNames, min: number, max: number): Work<number> {
  const archives = names.list();
  const last = archives.at(-1)?.index ?? min - 1;
  const kept = yield* keepNewest(archives, max - min);
  if (kept.length < archives.length || last >= max) yield* renumber(names, kept, -1);
  return kept.length === 0 ? min : Math.min(last + 1, max);
}

/** The newest archive gets the lowest index. */
function* shiftUp(names: ArchiveNames, min: number, max: number): Work<number> {
  yield* renumber(names, yield* keepNewest(names.list().reverse(), max - min), 1);
  return min;
}

function* keepNewest(oldestFirst: Archive[], count: number): Work<Archive[]> {
  const surplus = Math.max(0, oldestFirst.length - count);
  for (const archive of oldestFirst.slice(0, surplus)) yield unlessGone(() => discard(archive.path));
  return oldestFirst.slice(surplus);
}

function* renumber(names: ArchiveNames, oldestFirst: Archive[], by: 1 | -1): Work {
  for (const { index, path, extension } of oldestFirst) {
    const target = names.stem(index + by) + extension;
    if (index + by >= 0 && !fs.existsSync(target)) unlessGone(() => fs.renameSync(path, target));
    yield;
  }
}

/** A Delete action, or a person, may be clearing the same folder. */
function unlessGone(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!hasCode(error, 'ENOENT')) throw error;
  }
}
