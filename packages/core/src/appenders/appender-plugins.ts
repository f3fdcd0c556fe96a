import type { Plugin } from '../plugins/define-plugin';
import { asyncAppender, asyncQueues } from './async';
import { consoleAppender } from './console/console';
import { countingNoOp } from './counting-no-op';
import { list } from './list';
import { nullAppender } from './null';

export const appenderPlugins: readonly Plugin[] = [
  consoleAppender,
  list,
  nullAppender,
  countingNoOp,
  asyncAppender,
  ...asyncQueues,
];
