import type { MessageFactory } from '../../loggers/call-settings';
import { countPlaceholders } from '../format-parameters';
import { ParameterizedMessage, SimpleMessage } from '../message';
import { isError } from '../to-text';
import { warnOfLeftOvers } from './checked-message';
import { stringFormatterFactory } from './string-formatter-factory';

/**
 * A factory as a logger uses it. An error alone is Java's (String, Throwable) overload, where the text is no format.
 * Only `printf` lacks that overload.
 */
export const forLogger =
  (factory: MessageFactory): MessageFactory =>
  (format, values) =>
    values.length === 1 && isError(values[0])
      ? new ParameterizedMessage(format, [], values[0], format)
      : factory(format, values);

/** Fills each `{}`. A last Error that is left over is the throwable. */
export const parameterizedFactory: MessageFactory = (format, values) => {
  const leftOver = values.length - countPlaceholders(format);
  const last = values.at(-1);
  const throwable = leftOver > 0 && isError(last) ? last : undefined;
  if (leftOver > (throwable ? 1 : 0)) warnOfLeftOvers(format);
  return new ParameterizedMessage(format, values, throwable);
};

/** Prints the text alone. */
export const simpleFactory: MessageFactory = (format, values) => {
  if (values.length > 0) warnOfLeftOvers(format);
  return new SimpleMessage(format);
};

export const formatterLoggerFactory = forLogger(stringFormatterFactory);
