import type { Logger } from 'decaflog';
import { PinoAdapter, type PinoLogger } from './pino/pino-adapter';
import { HTTP_SERIALIZERS, type Serializers } from './pino/serializers';

export type { PinoLogger, Serializers };

export interface PinoOptions {
  /** As in pino: by key, what to log in place of a value. They replace the built-in ones for `req` and `res`. */
  readonly serializers?: Serializers;
}

/**
 * A logger with pino's methods and calling forms, for a library that asks for one. Its type is whatever the place that
 * takes it expects, since pino's own types may not be installed.
 * @example
 * app.use(pinoHttp({ logger: asPino(getLogger('http')) }));
 */
export function asPino<Expected = PinoLogger>(logger: Logger, { serializers }: PinoOptions = {}): Expected {
  if (typeof logger?.isEnabled !== 'function') throw new TypeError('asPino takes a logger from getLogger');
  return new PinoAdapter(logger, { ...HTTP_SERIALIZERS, ...serializers }) as unknown as Expected;
}
