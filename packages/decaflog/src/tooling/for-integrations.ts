import { pipelineFor, type Level, type Logger } from '@decaflog/core';

export { activateContext } from '@decaflog/context';
export {
  failureText,
  FormattedMessage,
  isDispatching,
  isError,
  isPlainObject,
  jsonOf,
  logVia,
  toText,
  withShortForms,
} from '@decaflog/core';
export { errorOnce as complain } from '@decaflog/core/status';
export { observeCalls } from './observe-calls';

/**
 * False if no call at this level can be logged. Unlike `isEnabled`, it is true if a filter might accept the message.
 */
export const mayLog = (logger: Logger, level: Level): boolean => pipelineFor(logger.name).maxIntLevel >= level.intLevel;
