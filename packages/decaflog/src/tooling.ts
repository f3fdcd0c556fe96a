// What the command and the integrations need beyond the public API. It is not exported from the package.
export { registry } from '@decaflog/config/build/built-in-plugins';
export { setTap } from '@decaflog/core/loggers/active-hierarchy';
export { logVia } from '@decaflog/core/loggers/logger';
