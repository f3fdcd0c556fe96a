import { asText } from '@decaflog/context/as-text';
import { ThreadContext as scopeMethods } from '@decaflog/context/thread-context';
import { countPlaceholders, formatParameters } from '@decaflog/core/messages/format-parameters';
import { leftOverWarning } from '@decaflog/core/messages/left-over-warning';
import { warnOnce } from '@decaflog/core/status/report-once';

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
