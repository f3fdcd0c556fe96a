import type { Level } from '@decaflog/core/levels/level';
import { pipelineFor } from '@decaflog/core/loggers/active-hierarchy';
import type { Logger } from '@decaflog/core/loggers/logger';

export { activateContext } from '@decaflog/context/request-scope';
export { jsonOf } from '@decaflog/core/messages/write-json';
export { isDispatching } from '@decaflog/core/loggers/guarded-dispatch';
export { logVia } from '@decaflog/core/loggers/logger';
export { FormattedMessage } from '@decaflog/core/messages/formatted-message';
export { toText } from '@decaflog/core/values/to-text';
export { failureText, isError, isPlainObject } from '@decaflog/core/values/value-kinds';
export { withShortForms } from '@decaflog/core/values/with-short-forms';
export { errorOnce as complain } from '@decaflog/core/status/report-once';
export { observeCalls } from './observe-calls';

/** False if such a call has no chance. `isEnabled` would also refuse one that a filter accepts for its message. */
export const mayLog = (logger: Logger, level: Level): boolean => pipelineFor(logger.name).maxIntLevel >= level.intLevel;
