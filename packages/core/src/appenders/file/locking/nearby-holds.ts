import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { isEntryFolder, EntryFolder } from './entry-folder';
import type { Claim } from './lock-entries';
import { addResult, CachedSearch, type SearchResults } from './cached-search';

const MAX_SEARCHES = 1000;
const FOLDERS_PER_PAUSE = 50;

interface Hold {
  readonly entryFolder: EntryFolder;
  readonly claim: Claim;
}

const searches = new Map<string, CachedSearch<Hold>>();

/**
 * Returns a live writer other than `ownWriter` that has a hold on the file, which must be a real path. The parent
 * folders are searched too, because the lock directory of an appender without a `fileName` may be in any of them.
 */
export function* findHolder(file: string, stats: BigIntStats, ownWriter?: string): Generator<void, string | undefined> {
  const isLive = ({ entryFolder, claim }: Hold): boolean =>
    claim.writer !== ownWriter && entryFolder.has(claim.name) && entryFolder.isLive(claim);
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const hold = yield* searchOf(folder).find(String(stats.ino), Number(stats.mtimeMs), isLive);
    if (hold) return hold.claim.writer;
    // Stop at a mount point, because the same inode number means a different file on another file system.
    if (folder === path.dirname(folder) || deviceOf(path.dirname(folder)) !== deviceOf(folder)) return undefined;
  }
}

function searchOf(folder: string): CachedSearch<Hold> {
  let search = searches.get(folder);
  if (search) return search;
  if (searches.size >= MAX_SEARCHES) searches.clear();
  searches.set(folder, (search = new CachedSearch(() => listHolds(folder))));
  return search;
}

/** Lists the holds in all lock directories of a folder, by inode. */
function* listHolds(folder: string): Generator<void, SearchResults<Hold>> {
  const results: SearchResults<Hold> = new Map();
  let count = 0;
  for (const name of entryFoldersIn(folder)) {
    if (++count % FOLDERS_PER_PAUSE === 0) yield;
    const entryFolder = new EntryFolder(path.join(folder, name));
    for (const claim of entryFolder.holds()) addResult(results, claim.about, { entryFolder, claim });
  }
  return results;
}

/** Returns the names of the lock directories in a folder, or none if it cannot be read. */
export function entryFoldersIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter(isEntryFolder);
  } catch {
    return [];
  }
}

function deviceOf(folder: string): number {
  try {
    return fs.statSync(folder).dev;
  } catch {
    return NaN;
  }
}
