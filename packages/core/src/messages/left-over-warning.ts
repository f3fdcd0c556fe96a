import { maskedEventText } from '../status/redactions';
import { shortened } from '../values/short-forms/strings';

/** Quotes a format string for a status message, masked and shortened. */
export const quotedFormat = (format: string): string => JSON.stringify(shortened(maskedEventText(format)));

/** The status message for a call that has more values than placeholders. It never quotes a value. */
export const leftOverWarning = (format: string): string =>
  `The text ${quotedFormat(format)} has no place for some of its values, so those are not printed`;
