// Rollover actions with their conditions, and the less common file appenders and triggering policies.
export { ifAccumulatedFileCount } from '../appenders/file/actions/conditions/if-accumulated-file-count';
export { ifAccumulatedFileSize } from '../appenders/file/actions/conditions/if-accumulated-file-size';
export { ifAll } from '../appenders/file/actions/conditions/if-all';
export { ifAny } from '../appenders/file/actions/conditions/if-any';
export { ifFileName } from '../appenders/file/actions/conditions/if-file-name';
export { ifLastModified } from '../appenders/file/actions/conditions/if-last-modified';
export { ifNot } from '../appenders/file/actions/conditions/if-not';
export { scriptCondition } from '../appenders/file/actions/conditions/script-condition';
export { deleteAction } from '../appenders/file/actions/delete';
export { posixViewAttribute } from '../appenders/file/actions/posix-view-attribute';
export { sortByModificationTime } from '../appenders/file/actions/sort-by-modification-time';
export { memoryMappedFile } from '../appenders/file/memory-mapped-file';
export { cronTriggeringPolicy } from '../appenders/file/policies/cron-triggering-policy';
export { noOpTriggeringPolicy } from '../appenders/file/policies/no-op-triggering-policy';
