import { warnOnce } from '../../status/report-once';
import { FormattedMessage } from '../formatted-message';
import type { Message } from '../message';
import { leftOverWarning, quotedFormat } from '../left-over-warning';
import { toText } from '../../values/to-text';
import { isError } from '../../values/value-kinds';
import { FormatError } from './format-error';

/**
 * Fills in a format string, and adds the index of each value that it prints to `used`. Throws a FormatError on failure.
 */
type Fill = (format: string, values: readonly unknown[], used: Set<number>) => string;

/** A message that `fill` formats when its text is needed. Whatever goes wrong, each value is printed or reported. */
export function checkedMessage(fill: Fill, format: string, values: readonly unknown[]): Message {
  const last = values.at(-1);
  // Unlike a string with `{}` placeholders, these formats use a final Error as the throwable even if they also print
  // it.
  const throwable = isError(last) ? last : undefined;
  const valuesToPrint = values.length - (throwable ? 1 : 0);

  function render(shown: readonly unknown[]): string {
    try {
      const used = new Set<number>();
      const text = fill(format, shown, used);
      if (shown.some((_, index) => index < valuesToPrint && !used.has(index))) warnOnce(leftOverWarning(format));
      return text;
    } catch (thrown) {
      const cause = thrown instanceof FormatError ? thrown.message : 'a value cannot be read';
      warnOnce(`The format ${quotedFormat(format)} is printed as it is, with its values after it: ${cause}`);
      return [format, ...shown.slice(0, valuesToPrint).map((value) => toText(value))].join(' ');
    }
  }
  return new FormattedMessage(render, values, throwable, format);
}
