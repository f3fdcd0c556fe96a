import { flag } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { defineKind } from '../../../plugins/kinds';
import { modifiedAt, type FoundFile } from './find-files';

export interface PathSorter {
  compare(a: FoundFile, b: FoundFile): number;
}

export const pathSorterKind = defineKind<PathSorter>('pathSorter');

/** Of two files of the same time, the later name is taken for the newer, since names hold dates and counters. */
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
