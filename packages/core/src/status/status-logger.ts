import { types } from 'node:util';
import { Level, type LevelLike } from '../levels/level';
import { toText } from '../values/to-text';
import { isError } from '../values/value-kinds';
import type { Position } from '../plugins/config-node';
import { writeFully } from '../platform/write-fully';
import { hideSecrets } from './known-secrets';
import { formatPosition, type ReportOptions } from './problem';
import { maskedText } from './redactions';

export interface StatusData {
  readonly level: Level;
  /** The message. It starts with `file:line:column` if the position in the configuration is known. */
  readonly message: string;
}

export interface StatusListener {
  /** The least severe level that this listener receives. The default is WARN. */
  readonly level?: LevelLike;
  log(data: StatusData): void;
}

const listeners = new Set<StatusListener>();
const toStderr = (line: string): void => writeFully(2, line);
let fallback = { level: Level.WARN, write: toStderr };
let notifying = false;

/**
 * Sets the level and destination that apply when there are no listeners, from a configuration's `status` and `dest`.
 */
export function setStatusFallback(level: Level = Level.WARN, write: (line: string) => void = toStderr): void {
  fallback = { level, write };
}

/** A message may quote a user's value, which must not be able to forge a line or send control codes to a terminal. */
const asOneLine = (text: string): string => text.replace(/[\r\n\t\u2028\u2029]+/g, ' ').replace(/\p{Cc}/gu, '?');

function log(level: Level, text: string, position?: Position, options?: ReportOptions): void {
  // If a listener logs to a failing appender, reporting that failure to the listener would recurse forever.
  if (notifying) return;
  let shown: string | undefined;
  const message = (): string => (shown ??= (position ? `${formatPosition(position)}: ` : '') + hideSecrets(text));
  const console: StatusListener = {
    level: options?.always ? level : fallback.level,
    log: () => fallback.write(`decaflog ${level.name} ${asOneLine(message())}\n`),
  };
  notifying = true;
  for (const listener of listeners.size ? listeners : [console]) {
    try {
      if (!level.isMoreSpecificThan(listener.level ?? Level.WARN)) continue;
      const sent: unknown = listener.log({ level, message: message() });
      if (types.isPromise(sent)) sent.catch(() => undefined);
    } catch {
      // The listener failed, and there is nowhere else to report that.
    }
  }
  notifying = false;
}

/** Reports decaflog's own errors and warnings. These functions never throw. */
export const status = {
  log,
  error: (text: string, position?: Position): void => log(Level.ERROR, text, position),
  warn: (text: string, position?: Position): void => log(Level.WARN, text, position),
  info: (text: string, position?: Position): void => log(Level.INFO, text, position),
};

/** Describes a thrown value for use in a status message. Never throws. */
export function causeOf(thrown: unknown): string {
  try {
    return maskedText(toText(isError(thrown) && thrown.message ? thrown.message : thrown));
  } catch {
    return maskedText(toText(thrown));
  }
}

const statusLogger = {
  /** Adds a listener. While any listener is registered, status messages go to the listeners instead of stderr. */
  registerListener(listener: StatusListener): void {
    // Reject an invalid listener now, because it would silently swallow every message.
    if (typeof listener?.log !== 'function') throw new TypeError('registerListener takes { level, log(data) }');
    Level.valueOf(listener.level ?? Level.WARN);
    listeners.add(listener);
  },
  removeListener(listener: StatusListener): void {
    listeners.delete(listener);
  },
};

/**
 * Gives access to status messages, in which decaflog reports its own errors and warnings.
 * @example
 * StatusLogger.getLogger().registerListener({ level: 'WARN', log: ({ message }) => alert(message) });
 */
export const StatusLogger = { getLogger: (): typeof statusLogger => statusLogger };
