import type { Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { flag, integer, text } from '../../../plugins/attributes';

export interface FoundFile {
  /** From the base path on, which is relative if the configuration says so. */
  readonly path: string;
  /** Below the base path. */
  readonly relative: string;
  readonly stats: Stats;
}

/** The attributes of every action that looks through a folder. */
export const searchAttributes = {
  basePath: text('The folder to look in. `$${…}` is resolved at each rollover').required(),
  maxDepth: integer('How many levels to look through; 1 is the folder itself').default(1),
  followLinks: flag('Whether symbolic links are followed').default(false),
};

export interface Search {
  readonly maxDepth: number;
  readonly followLinks: boolean;
}

/** Marks the appenders' own notes, and rolled files that are not yet archived. */
const WORK_FILE_SUFFIX = '.decaflog';

/** A link that leads nowhere counts as a file. */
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
    // Not path.join, which would resolve ".." without regard to links.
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

  // With a slash at its end, the system would follow a link that Java does not.
  basePath = basePath.replace(/(?<=[^/])\/+$/, '');
  yield* visit('', []);
  return found;
}

/** In whole milliseconds, as Log4j compares it. */
export const modifiedAt = ({ stats }: FoundFile): number => Math.floor(stats.mtimeMs);
