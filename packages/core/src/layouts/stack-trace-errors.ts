// Reads errors without trusting them: any property may be missing, of another type, or a getter that throws.
import { errorPropertiesText, readProperty } from '../values/error-properties';
import { toText } from '../values/to-text';
import { isError } from '../values/value-kinds';
import { frameTexts } from '../events/stack-trace-frames';

/** The most errors that are read from one throwable. A `cause` getter could produce new ones endlessly. */
export const MAX_ERRORS = 1000;

export function errorName(error: Error): string {
  const name = readProperty(error, 'name');
  return typeof name === 'string' && name ? name : 'Error';
}

/** The error's message, or the empty string if it has none. */
export function errorMessage(error: Error): string {
  return toText(readProperty(error, 'message') ?? '');
}

/** `name: message`, or the name alone. */
export function errorTitle(error: Error): string {
  const message = errorMessage(error);
  return message ? `${errorName(error)}: ${message}` : errorName(error);
}

/** The title, and then the error's properties if it has any. */
export const errorHeading = (error: Error): string => errorTitle(error) + errorPropertiesText(error);

export function frameTextsOf(error: Error): string[] {
  const stack = readProperty(error, 'stack');
  return typeof stack === 'string' ? frameTexts(stack, errorMessage(error)) : [];
}

/** Any value can be a cause. A value that is not an Error is shown as an error named after its type. */
function asError(value: unknown): Error {
  return isError(value) ? value : { name: typeof value, message: toText(value) };
}

export function causeOfError(error: Error): Error | undefined {
  const cause = readProperty(error, errorName(error) === 'SuppressedError' ? 'error' : 'cause');
  return cause === undefined || cause === null ? undefined : asError(cause);
}

/** The errors of an AggregateError, or the one that a SuppressedError hides. */
export function suppressedOf(error: Error): Error[] {
  if (errorName(error) === 'SuppressedError') return [asError(readProperty(error, 'suppressed'))];
  try {
    const errors = readProperty(error, 'errors');
    const isAggregate = errorName(error) === 'AggregateError' || error instanceof AggregateError;
    return isAggregate && Array.isArray(errors) ? Array.from(errors.slice(0, MAX_ERRORS), asError) : [];
  } catch {
    return [];
  }
}
