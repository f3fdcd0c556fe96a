import { Level, levelOfCall, logVia, MarkerManager, type LevelLike, type StructuredDataMessage } from '@decaflog/core';
import { getLogger } from './log-manager';

/** Logs to the logger `EventLogger` with the marker EVENT. The default level is OFF, which passes every level check. */
function logEvent(message: StructuredDataMessage, level: LevelLike = Level.OFF): void {
  logVia(getLogger('EventLogger'), logEvent, levelOfCall(level), MarkerManager.getMarker('EVENT'), message);
}

/**
 * Logs audit events, like Log4j's EventLogger.
 * @example
 * EventLogger.logEvent(new StructuredDataMessage('transfer', 'Money moved', 'Audit', { amount: 20 }));
 */
export const EventLogger = { logEvent };
