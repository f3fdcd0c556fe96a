import { maskedEventText } from '../status/redactions';
import { shortened } from '../values/short-forms/strings';

/** A text as a status message quotes it. */
export const quotedFormat = (format: string): string => JSON.stringify(shortened(maskedEventText(format)));

/** The status message for a call with more values than its text has places. It never quotes a value. */
export const leftOverWarning = (format: string): string =>
  `The text ${quotedFormat(format)} has no place for some of its values, so those are not printed`;
