import { AppenderLoggingError } from '../appenders/appender-handle';
import type { LogEvent } from '../events/log-event';
import { shortened } from '../values/short-forms/strings';
import { errorOnce } from '../status/report-once';
import { causeOf, status } from '../status/status-logger';
import type { Pipeline } from './pipeline';

/** How deep logging calls may nest, as when a `toString` logs. */
const MAX_DEPTH = 4;
const TOO_DEEP = `Logging calls nest more than ${MAX_DEPTH} deep; deeper ones are dropped`;

let depth = 0;
let hasReportedFields = false;

/** Whether a logging call is under way. */
export const isDispatching = (): boolean => depth > 0;

/** Dispatches an event and reports any failure. Throws only for an appender with `ignoreExceptions="false"`. */
export function guardedDispatch(pipeline: Pipeline, event: LogEvent): void {
  if (depth >= MAX_DEPTH) return errorOnce(TOO_DEEP);
  depth++;
  try {
    pipeline.dispatch(event);
    if (event.fields?.unprinted?.length && !hasReportedFields) reportUnprinted(event, event.fields.unprinted);
  } catch (thrown) {
    reportLostEvent(event, thrown);
  } finally {
    depth--;
  }
}

function reportLostEvent(event: LogEvent, thrown: unknown): void {
  if (thrown instanceof AppenderLoggingError) throw thrown;
  errorOnce(`An event of the logger "${event.loggerName}" was lost: ${causeOf(thrown)}`);
}

/** Allows the warning about unprinted fields to be given once more. It is called when the configuration changes. */
export const forgetUnprintedFields = (): void => void (hasReportedFields = false);

function reportUnprinted({ loggerName }: LogEvent, keys: readonly string[]): void {
  hasReportedFields = true;
  status.warn(
    `No layout prints the fields of a call on "${loggerName}": ${shortened(keys.join(', '))}. ` +
      'Add %X to the pattern, or set -Dlog4j2.appendFields=true in DECAFLOG_OPTS to print fields after the message. ' +
      'Other calls that lose their fields are not reported',
  );
}
