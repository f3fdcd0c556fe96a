import type { Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { flag, integer, text } from '../../../plugins/attributes';

/** A file that an action has found under its `basePath`. */
export interface FoundFile {
  /** The path including `basePath`. It is relative if `basePath` is. */
  readonly path: string;
  /** The path relative to `basePath`. */
  readonly relative: string;
  readonly stats: Stats;
}

/** The attributes of every action that looks through a folder. */
export const searchAttributes = {
  basePath: text('The folder to look in. `$${…}` is resolved at each rollover').required(),
  maxDepth: integer('How many folder levels to search; 1 searches only the folder itself').default(1),
  followLinks: flag('Whether symbolic links are followed').default(false),
};

export interface Search {
  readonly maxDepth: number;
  readonly followLinks: boolean;
}

/** The suffix of lock directories and of rolled files that are not archived yet. Actions never see these. */
const WORK_FILE_SUFFIX = '.decaflog';

/** Returns a file's stats. For a broken link, it returns those of the link itself. */
export function statsOf(file: string, followLinks: boolean): Stats {
  try {
    if (followLinks) return fs.statSync(file);
  } catch {
    // The link itself may still be there.
  }
  return fs.lstatSync(file);
}

/**
 * Lists what is under `basePath`. As in Java, a folder at the depth limit is listed as if it were a file, and a
 * `basePath` that is a link is entered only with `followLinks`. What cannot be read goes to `onError` and is left out.
 */
export function* findFiles(
  basePath: string,
  { maxDepth, followLinks }: Search,
  onError: (error: unknown) => void,
): Generator<void, FoundFile[]> {
  const found: FoundFile[] = [];

  function* visit(relative: string, ancestors: readonly Stats[]): Generator<void> {
    // path.join is avoided because it would resolve ".." without regard to links.
    const file = [basePath, relative].filter(Boolean).join(basePath.endsWith('/') ? '' : path.sep);
    yield;
    try {
      const stats = statsOf(file || '.', followLinks);
      if (!stats.isDirectory() || ancestors.length >= maxDepth) return void found.push({ path: file, relative, stats });
      if (ancestors.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) return;
      for (const name of fs.readdirSync(file || '.').sort()) {
        if (!name.endsWith(WORK_FILE_SUFFIX)) yield* visit(path.join(relative, name), [...ancestors, stats]);
      }
    } catch (error) {
      onError(error);
    }
  }

  // With a trailing slash, the system would follow a link that Java does not follow.
  basePath = basePath.replace(/(?<=[^/])\/+$/, '');
  yield* visit('', []);
  return found;
}

/** The modification time in whole milliseconds, which is the precision that Log4j compares. */
export const modifiedAt = ({ stats }: FoundFile): number => Math.floor(stats.mtimeMs);
