import { Level, levelOfCall, logVia, MarkerManager, type LevelLike, type StructuredDataMessage } from '@decaflog/core';
import { getLogger } from './log-manager';

/** Logs on the logger `EventLogger` with the marker EVENT. The level is OFF unless given, which no level turns down. */
function logEvent(message: StructuredDataMessage, level: LevelLike = Level.OFF): void {
  logVia(getLogger('EventLogger'), logEvent, levelOfCall(level), MarkerManager.getMarker('EVENT'), message);
}

/**
 * For audit events.
 * @example
 * EventLogger.logEvent(new StructuredDataMessage('transfer', 'Money moved', 'Audit', { amount: 20 }));
 */
export const EventLogger = { logEvent };
