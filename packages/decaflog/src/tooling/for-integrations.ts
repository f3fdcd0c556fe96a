import type { Level } from '@decaflog/core/levels/level';
import { routeFor } from '@decaflog/core/loggers/active-hierarchy';
import type { Logger } from '@decaflog/core/loggers/logger';

export { activateContext } from '@decaflog/context/request-scope';
export { complain, isDispatching } from '@decaflog/core/loggers/guarded-dispatch';
export { logVia } from '@decaflog/core/loggers/logger';
export { FormattedMessage } from '@decaflog/core/messages/formatted-message';
export { failureText, isError, isPlainObject, toText } from '@decaflog/core/messages/to-text';
export { observeCalls } from './observe-calls';

/** False if such a call has no chance. `isEnabled` would also refuse one that a filter accepts for its message. */
export const mayLog = (logger: Logger, level: Level): boolean => routeFor(logger.name).gate >= level.intLevel;
