import { integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { discard } from '../../../sinks/discard';
import { ArchiveIndexCache } from './archive-index-cache';
import { rolloverStrategyKind, strategyAttributes, strategyElements, type DirectStrategy } from './rollover-strategy';

const FALLBACK_MAX_FILES = 7;

export const directWriteRolloverStrategy = definePlugin({
  kind: rolloverStrategyKind,
  name: 'DirectWriteRolloverStrategy',
  description: 'Writes directly to the files that `filePattern` names. The appender must have no `fileName`.',
  attributes: {
    maxFiles: integer('How many files of one period are kept, the current one included; no limit by default'),
    ...strategyAttributes,
  },
  elements: strategyElements,
  create({ maxFiles = -1, ...common }, context): DirectStrategy {
    if (maxFiles === 0 || maxFiles === 1) {
      context.error(`"maxFiles" is below 2, so ${FALLBACK_MAX_FILES} is used`, 'maxFiles');
      maxFiles = FALLBACK_MAX_FILES;
    }
    const indexCache = new ArchiveIndexCache();
    return {
      ...common,
      direct: true,

      currentIndex(names) {
        const { last } = indexCache.record(names, names.list());
        // Log4j reuses the index of a compressed file and later overwrites that file. We take the next index instead.
        return last ? last.index + (last.extension ? 1 : 0) : 1;
      },

      nextIndex(names, ended, current) {
        const samePeriod = names.stem(current.index) === current.path;
        // As in Log4j, the first index of a period follows the last index of the previous period.
        const before = ended.template === names.template ? undefined : ended.list().at(-1);
        const { last } = indexCache.update(names);
        const begunByPeer = last && !last.extension && (!samePeriod || last.index > current.index);
        return begunByPeer ? last.index : Math.max(last?.index ?? 0, before?.index ?? 0) + 1;
      },

      *prune(names, index, others, reportFailure) {
        if (maxFiles < 0) return;
        const finished = (yield* others.sort(names)).own.filter((archive) => archive.index <= index);
        for (const { path } of finished.slice(0, 1 - maxFiles)) {
          try {
            // An idle writer keeps its file open until its next event. A later rollover will delete that file.
            if (!(yield* others.includes(path, names)) && !others.isHeld(path)) discard(path);
          } catch (error) {
            reportFailure('An old file cannot be deleted', error);
          }
          yield;
        }
      },
    };
  },
});
