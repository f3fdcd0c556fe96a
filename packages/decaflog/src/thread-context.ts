import { asText, ThreadContext as scopeMethods } from '@decaflog/context';
import { countPlaceholders, formatParameters, leftOverWarning } from '@decaflog/core';
import { warnOnce } from '@decaflog/core/status';

/** Returns the string that `push` adds to the stack. Without parameters, it is not formatted. */
export function stackText(text: string, parameters: readonly unknown[]): string {
  const format = asText(text);
  if (parameters.length === 0) return format;
  if (countPlaceholders(format) < parameters.length) warnOnce(leftOverWarning(format));
  return formatParameters(format, parameters);
}

/**
 * Data that is added to every event of a scope. `run` opens a scope, and so does each incoming HTTP request.
 * @example
 * ThreadContext.run({ loginId: 'User1' }, () => log.info('signed in'));
 */
export const ThreadContext = {
  // The context package imports no other, so it cannot fill placeholders itself.
  ...scopeMethods,
  /** Pushes a string onto the stack that `%x` prints. The parameters fill its `{}` placeholders. */
  push(text: string, ...parameters: unknown[]): void {
    scopeMethods.push(stackText(text, parameters));
  },
};
