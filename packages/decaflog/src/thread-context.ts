import { asText, ThreadContext as scopeMethods } from '@decaflog/context';
import { countPlaceholders, formatParameters, leftOverWarning } from '@decaflog/core';
import { warnOnce } from '@decaflog/core/status';

/** What `push` adds to the stack. A text without parameters stays as it is. */
export function stackText(text: string, parameters: readonly unknown[]): string {
  const format = asText(text);
  if (parameters.length === 0) return format;
  if (countPlaceholders(format) < parameters.length) warnOnce(leftOverWarning(format));
  return formatParameters(format, parameters);
}

/**
 * Entries that every event of a scope carries. A scope is opened by `run` and by each incoming HTTP request.
 * @example
 * ThreadContext.run({ loginId: 'User1' }, () => log.info('signed in'));
 */
export const ThreadContext = {
  // The context package imports no other, so it cannot fill placeholders itself.
  ...scopeMethods,
  /** Adds to the stack that `%x` prints. Parameters fill each `{}` of the text. */
  push(text: string, ...parameters: unknown[]): void {
    scopeMethods.push(stackText(text, parameters));
  },
};
