import { AppenderLoggingError } from '../appenders/appender-handle';
import type { LogEvent } from '../events/log-event';
import { Level, type LevelLike } from '../levels/level';
import { toText } from '../messages/to-text';
import { causeOf, status } from '../status/status-logger';
import type { Route } from './route';

/** How deep logging calls may nest, as when a `toString` logs. */
const MAX_DEPTH = 4;
const TOO_DEEP = `Logging calls nest more than ${MAX_DEPTH} deep; deeper ones are dropped`;
const MAX_COMPLAINTS = 100;

const complaints = new Set<string>();
let depth = 0;

/** Whether a logging call is under way. */
export const isDispatching = (): boolean => depth > 0;

/** Says it once, since what one call does wrong the next will too. */
export function complain(message: string): void {
  if (complaints.has(message) || complaints.size >= MAX_COMPLAINTS) return;
  complaints.add(message);
  status.error(message);
}

/** Throws only for an appender with `ignoreExceptions="false"`. */
export function guardedDispatch(route: Route, event: LogEvent): void {
  if (depth >= MAX_DEPTH) return complain(TOO_DEEP);
  depth++;
  try {
    route.dispatch(event);
  } catch (thrown) {
    lose(event, thrown);
  } finally {
    depth--;
  }
}

function lose(event: LogEvent, thrown: unknown): void {
  if (thrown instanceof AppenderLoggingError) throw thrown;
  complain(`An event of the logger "${event.loggerName}" was lost: ${causeOf(thrown)}`);
}

/** The level that a caller named. A misspelt one must not lose the line. */
export function levelOfCall(level: unknown): Level {
  try {
    const found = Level.toLevel(level as LevelLike, undefined);
    if (found) return found;
  } catch {
    // A revoked proxy refuses even `instanceof`.
  }
  complain(`"${toText(level)}" is not a level, so it counts as ERROR; Level.forName makes new ones`);
  return Level.ERROR;
}
