import { integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { discard } from '../../../sinks/discard';
import { ArchiveIndexCache } from './archive-index-cache';
import { rolloverStrategyKind, strategyAttributes, strategyElements, type DirectStrategy } from './rollover-strategy';

const FALLBACK_MAX_FILES = 7;

/**
 * Log4j names the next file after the present time, but takes its index from the files of the time that the policy
 * gave, and applies `maxFiles` to those files too. With an `interval` or a cron schedule, that is often another period.
 * The next index can then be that of an existing file, even the current one, and Log4j appends to it. A single writer
 * does the same here, so that it keeps the same lines in the same files.
 */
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

      next({ current, names, policyNames, isShared }) {
        const { last } = indexCache.update(names);
        const counted = policyNames.template === names.template ? last : policyNames.list().at(-1);
        const countedIndex = counted?.index ?? 0;
        const isSamePeriod = current.names.template === names.template;
        // The cache stops at the gap that a file leaves while it is compressed, so it can be behind the current file.
        const unused = Math.max(last?.index ?? 0, countedIndex, isSamePeriod ? current.index : 0) + 1;
        if (isShared) {
          // Another writer may have rolled over already, and then this one joins it.
          const isStarted = last && !last.extension && (!isSamePeriod || last.index > current.index);
          return { index: isStarted ? last.index : unused, prunable: current };
        }
        const prunable = { names: policyNames, index: countedIndex };
        if (names.extension === undefined) return { index: countedIndex + 1, prunable };
        // Where Log4j would overwrite a compressed file, we take an unused index. `maxFiles` must then apply to this
        // period, or nothing would limit the extra files.
        return { index: unused, prunable: isSamePeriod && unused > countedIndex + 1 ? current : prunable };
      },

      *prune({ names, index }, others, reportFailure) {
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
