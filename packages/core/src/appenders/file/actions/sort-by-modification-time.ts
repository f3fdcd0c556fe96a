import { flag } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { defineKind } from '../../../plugins/kinds';
import { modifiedAt, type FoundFile } from './find-files';

/**
 * Sets the order in which the conditions of Delete see the files.
 * @example
 * const smallestFirst: PathSorter = { compare: (a, b) => a.stats.size - b.stats.size };
 */
export interface PathSorter {
  /** Works like the callback of `Array.prototype.sort`. If it throws or returns no number, no file is deleted. */
  compare(a: FoundFile, b: FoundFile): number;
}

export const pathSorterKind = defineKind<PathSorter>('pathSorter');

/**
 * If two files have the same time, the name that sorts later counts as newer, because names contain dates and indexes.
 */
export const newestFirst: PathSorter = {
  compare: (a, b) => modifiedAt(b) - modifiedAt(a) || Buffer.compare(Buffer.from(b.path), Buffer.from(a.path)),
};

export const sortByModificationTime = definePlugin({
  kind: pathSorterKind,
  name: 'SortByModificationTime',
  description: 'The order in which the conditions of Delete see the files.',
  attributes: { recentFirst: flag('Whether the newest file comes first').default(true) },
  create: ({ recentFirst }): PathSorter =>
    recentFirst ? newestFirst : { compare: (a, b) => newestFirst.compare(b, a) },
});
