import { actionPlugins } from '@decaflog/core/appenders/file/actions/action-plugins';
import { cronTriggeringPolicy } from '@decaflog/core/appenders/file/policies/cron-triggering-policy';
import { filterPlugins } from '@decaflog/core/filters/filter-plugins';
import type { Plugin } from '@decaflog/core/plugins/define-plugin';

/** Small elements that about one file in five has. */
export const uncommonPlugins: readonly Plugin[] = [...filterPlugins, ...actionPlugins, cronTriggeringPolicy];
