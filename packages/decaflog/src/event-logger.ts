import { Level, type LevelLike } from '@decaflog/core/levels/level';
import { levelOfCall } from '@decaflog/core/loggers/level-of-call';
import { logVia } from '@decaflog/core/loggers/logger';
import { MarkerManager } from '@decaflog/core/markers/marker';
import type { StructuredDataMessage } from '@decaflog/core/messages/structured-data-message';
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
