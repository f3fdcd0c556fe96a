export { setTap } from '@decaflog/core/loggers/active-hierarchy';
export { logVia } from '@decaflog/core/loggers/logger';
