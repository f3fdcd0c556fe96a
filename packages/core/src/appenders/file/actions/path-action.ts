import path from 'node:path';
import { currentFolder, workingFolder } from '../../../platform/working-folder';
import type { PluginContext } from '../../../plugins/plugin-context';
import { hasCode } from '../../../platform/error-code';
import { causeOf } from '../../../status/status-logger';
import { findFiles, type FoundFile, type Search } from './find-files';
import type { RolloverAction } from './rollover-action';

interface Steps {
  select(files: FoundFile[], basePath: string, now: number): readonly FoundFile[];
  /** Acts on one file. It may be a generator that yields wherever it can be paused. */
  apply(file: FoundFile): Iterable<void> | void;
}

/**
 * Keeps the folder as configured, which is what scripts see, unless the working directory has changed since then.
 * path.resolve is avoided because it would resolve ".." without regard to links.
 */
const anchored = (folder: string, home: string): string =>
  path.isAbsolute(folder) || home === currentFolder() ? folder : `${home}${path.sep}${folder || '.'}`;

/**
 * Creates an action on the files under a folder. If it fails on one file, it continues with the rest and throws at the
 * end.
 */
export function pathAction(
  search: Search & { readonly basePath: string },
  context: PluginContext,
  { select, apply }: Steps,
): RolloverAction {
  if (search.maxDepth < 0) throw new Error('"maxDepth" cannot be negative');
  const home = workingFolder();
  return {
    *run(now) {
      const failures: unknown[] = [];
      const fail = (error: unknown): void => {
        // Another appender or process may be cleaning the same folder.
        if (!hasCode(error, 'ENOENT')) failures.push(error);
      };
      const basePath = anchored(context.substitutor.replace(search.basePath), home);
      for (const file of select(yield* findFiles(basePath, search, fail), basePath, now)) {
        try {
          yield* apply(file) ?? [];
        } catch (error) {
          fail(error);
        }
        yield;
      }
      if (failures.length === 0) return;
      const more = failures.length > 1 ? `, and on ${failures.length - 1} more` : '';
      throw new Error(`${context.node.name} failed on a file (${causeOf(failures[0])})${more}`);
    },
  };
}
