// Reads errors without trusting them: any property may be missing, of another type, or a getter that throws.
import { isError, toText } from '../messages/to-text';
import { frameTexts } from './stack-trace-frames';

/** How many errors of one throwable are read. A `cause` getter can make up new ones for ever. */
export const MAX_ERRORS = 1000;

function read(error: object, key: string): unknown {
  try {
    return (error as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

export function errorName(error: Error): string {
  const name = read(error, 'name');
  return typeof name === 'string' && name ? name : 'Error';
}

/** Empty if it has none. */
export function errorMessage(error: Error): string {
  return toText(read(error, 'message') ?? '');
}

/** `name: message`, or the name alone. */
export function errorHeading(error: Error): string {
  const message = errorMessage(error);
  return message ? `${errorName(error)}: ${message}` : errorName(error);
}

export type ErrorProperty = [key: string, value: string | number | boolean];

/** These have a place of their own wherever an error is printed. */
const PRINTED_ELSEWHERE = new Set(['name', 'message', 'stack', 'cause']);
const MAX_PROPERTIES = 32;

/**
 * An error's own texts, numbers and booleans, such as `code` and `status`. Objects are left out, because HTTP and
 * database clients attach their requests and settings to errors, credentials included.
 */
export function errorProperties(error: Error): ErrorProperty[] {
  const properties: ErrorProperty[] = [];
  for (const key of ownKeys(error)) {
    const value = PRINTED_ELSEWHERE.has(key) ? undefined : read(error, key);
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      if (properties.push([key, value]) === MAX_PROPERTIES) break;
  }
  return properties;
}

function ownKeys(error: Error): string[] {
  try {
    return Object.keys(error);
  } catch {
    return [];
  }
}

export function frameTextsOf(error: Error): string[] {
  const stack = read(error, 'stack');
  return typeof stack === 'string' ? frameTexts(stack, errorMessage(error)) : [];
}

/** Anything can be a cause. What is no Error is shown as one that is named after its type. */
function asError(value: unknown): Error {
  return isError(value) ? value : { name: typeof value, message: toText(value) };
}

export function causeOfError(error: Error): Error | undefined {
  const cause = read(error, errorName(error) === 'SuppressedError' ? 'error' : 'cause');
  return cause === undefined || cause === null ? undefined : asError(cause);
}

/** The errors of an AggregateError, or the one that a SuppressedError hides. */
export function suppressedOf(error: Error): Error[] {
  if (errorName(error) === 'SuppressedError') return [asError(read(error, 'suppressed'))];
  try {
    const errors = read(error, 'errors');
    const isAggregate = errorName(error) === 'AggregateError' || error instanceof AggregateError;
    return isAggregate && Array.isArray(errors) ? Array.from(errors.slice(0, MAX_ERRORS), asError) : [];
  } catch {
    return [];
  }
}
