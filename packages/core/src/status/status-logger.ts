import { types } from 'node:util';
import { Level, type LevelLike } from '../levels/level';
import { toText } from '../values/to-text';
import { isError } from '../values/value-kinds';
import type { Position } from '../plugins/config-node';
import { writeFully } from '../platform/write-fully';
import { hideSecrets } from './known-secrets';
import { formatPosition } from './problem';
import { maskedText } from './redactions';

export interface StatusData {
  readonly level: Level;
  /** It starts with `file:line:column` where that is known. */
  readonly message: string;
}

export interface StatusListener {
  /** The least severe level that it wants; WARN unless given. */
  readonly level?: LevelLike;
  log(data: StatusData): void;
}

const listeners = new Set<StatusListener>();
const toStderr = (line: string): void => writeFully(2, line);
let fallback = { level: Level.WARN, write: toStderr };
let notifying = false;

/** Sets where messages go while nobody listens: the `status` and `dest` of a configuration. */
export function setStatusFallback(level: Level = Level.WARN, write: (line: string) => void = toStderr): void {
  fallback = { level, write };
}

/** A message may quote a user's value, which must neither forge a line nor steer the terminal. */
const asOneLine = (text: string): string => text.replace(/[\r\n\t\u2028\u2029]+/g, ' ').replace(/\p{Cc}/gu, '?');

function log(level: Level, text: string, position?: Position): void {
  // A listener that logs to a failing appender must not be told of that failure again.
  if (notifying) return;
  let shown: string | undefined;
  const message = (): string => (shown ??= (position ? `${formatPosition(position)}: ` : '') + hideSecrets(text));
  const console: StatusListener = {
    level: fallback.level,
    log: () => fallback.write(`decaflog ${level.name} ${asOneLine(message())}\n`),
  };
  notifying = true;
  for (const listener of listeners.size ? listeners : [console]) {
    try {
      if (!level.isMoreSpecificThan(listener.level ?? Level.WARN)) continue;
      const sent: unknown = listener.log({ level, message: message() });
      if (types.isPromise(sent)) sent.catch(() => undefined);
    } catch {
      // There is nowhere left to report this.
    }
  }
  notifying = false;
}

/** decaflog's own messages. Never throws. */
export const status = {
  log,
  error: (text: string, position?: Position): void => log(Level.ERROR, text, position),
  warn: (text: string, position?: Position): void => log(Level.WARN, text, position),
  info: (text: string, position?: Position): void => log(Level.INFO, text, position),
};

/** What was thrown, as a clause for a message. Never throws. */
export function causeOf(thrown: unknown): string {
  try {
    return maskedText(toText(isError(thrown) && thrown.message ? thrown.message : thrown));
  } catch {
    return maskedText(toText(thrown));
  }
}

const statusLogger = {
  /** From now on, messages go to the listeners and not to stderr. */
  registerListener(listener: StatusListener): void {
    // One that can never be called would silence every message.
    if (typeof listener?.log !== 'function') throw new TypeError('registerListener takes { level, log(data) }');
    Level.valueOf(listener.level ?? Level.WARN);
    listeners.add(listener);
  },
  removeListener(listener: StatusListener): void {
    listeners.delete(listener);
  },
};

/**
 * Where decaflog reports its own trouble.
 * @example
 * StatusLogger.getLogger().registerListener({ level: 'WARN', log: ({ message }) => alert(message) });
 */
export const StatusLogger = { getLogger: (): typeof statusLogger => statusLogger };
