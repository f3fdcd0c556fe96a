// `@decaflog/core/files`: what other packages need to know about file appenders and rolling.
export {
  FileAttributes,
  FileTime,
  PathWithAttributes,
  ScriptPath,
} from '../appenders/file/actions/conditions/script-files';
export type { FoundFile } from '../appenders/file/actions/find-files';
export type { CronSchedule } from '../appenders/file/cron/cron-schedule';
export { FilePattern } from '../appenders/file/rolling/file-pattern';
export { rolloverStrategyKind } from '../appenders/file/strategies/rollover-strategy';
