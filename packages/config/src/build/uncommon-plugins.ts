import { countingNoOp } from '@decaflog/core/appenders/counting-no-op';
import { actionPlugins } from '@decaflog/core/appenders/file/actions/action-plugins';
import { memoryMappedFile } from '@decaflog/core/appenders/file/memory-mapped-file';
import { cronTriggeringPolicy } from '@decaflog/core/appenders/file/policies/cron-triggering-policy';
import { noOpTriggeringPolicy } from '@decaflog/core/appenders/file/policies/no-op-triggering-policy';
import { list } from '@decaflog/core/appenders/list';
import { nullAppender } from '@decaflog/core/appenders/null';
import { filterPlugins } from '@decaflog/core/filters/filter-plugins';
import { levelPatternSelector } from '@decaflog/core/layouts/pattern/level-pattern-selector';
import { markerPatternSelector } from '@decaflog/core/layouts/pattern/marker-pattern-selector';
import { messageLayout } from '@decaflog/core/layouts/pattern/message-layout';
import { scriptPatternSelector } from '@decaflog/core/layouts/pattern/script-pattern-selector';
import { prettyLayout } from '@decaflog/core/layouts/pretty/pretty-layout';
import type { Plugin } from '@decaflog/core/plugins/define-plugin';

/** Small elements, of which about one file in five has any. */
export const uncommonPlugins: readonly Plugin[] = [
  ...filterPlugins,
  ...actionPlugins,
  cronTriggeringPolicy,
  noOpTriggeringPolicy,
  list,
  nullAppender,
  countingNoOp,
  memoryMappedFile,
  messageLayout,
  prettyLayout,
  levelPatternSelector,
  markerPatternSelector,
  scriptPatternSelector,
];
