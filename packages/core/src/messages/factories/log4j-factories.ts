import type { MessageFactory } from '../../events/call-settings';
import { warnOnce } from '../../status/report-once';
import { countPlaceholders } from '../format-parameters';
import { leftOverWarning } from '../left-over-warning';
import { ParameterizedMessage, SimpleMessage } from '../message';
import { isError } from '../../values/value-kinds';

/** Fills each `{}`. A last Error that is left over is the throwable. */
export const parameterizedFactory: MessageFactory = (format, values) => {
  const leftOver = values.length - countPlaceholders(format);
  const last = values.at(-1);
  const throwable = leftOver > 0 && isError(last) ? last : undefined;
  if (leftOver > (throwable ? 1 : 0)) warnOnce(leftOverWarning(format));
  return new ParameterizedMessage(format, values, throwable);
};

/** Prints the text alone. */
export const simpleFactory: MessageFactory = (format, values) => {
  if (values.length > 0) warnOnce(leftOverWarning(format));
  return new SimpleMessage(format);
};
