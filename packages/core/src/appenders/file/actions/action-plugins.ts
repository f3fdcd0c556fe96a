import type { Plugin } from '../../../plugins/define-plugin';
import { ifAccumulatedFileCount } from './conditions/if-accumulated-file-count';
import { ifAccumulatedFileSize } from './conditions/if-accumulated-file-size';
import { ifAll } from './conditions/if-all';
import { ifAny } from './conditions/if-any';
import { ifFileName } from './conditions/if-file-name';
import { ifLastModified } from './conditions/if-last-modified';
import { ifNot } from './conditions/if-not';
import { scriptCondition } from './conditions/script-condition';
import { deleteAction } from './delete';
import { posixViewAttribute } from './posix-view-attribute';
import { sortByModificationTime } from './sort-by-modification-time';

export const actionPlugins: readonly Plugin[] = [
  deleteAction,
  posixViewAttribute,
  sortByModificationTime,
  ifFileName,
  ifLastModified,
  ifAccumulatedFileCount,
  ifAccumulatedFileSize,
  ifAll,
  ifAny,
  ifNot,
  scriptCondition,
];
