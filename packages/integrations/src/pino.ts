import type { Logger } from 'decaflog';
import { PinoAdapter, type PinoLogger } from './pino/pino-adapter';
import { HTTP_SERIALIZERS, type Serializers } from './pino/serializers';

export type { PinoLogger, Serializers };

export interface PinoOptions {
  /**
   * As in pino, functions that convert the value of a key before it is logged. They override the built-in serializers
   * for `req` and `res`.
   */
  readonly serializers?: Serializers;
}

/**
 * Wraps a logger in an object with pino's methods, for a library that expects a pino logger. The return type is
 * inferred from where the result is used, because pino's own types may not be installed.
 * @example
 * app.use(pinoHttp({ logger: asPino(getLogger('http')) }));
 */
export function asPino<Expected = PinoLogger>(logger: Logger, { serializers }: PinoOptions = {}): Expected {
  if (typeof logger?.isEnabled !== 'function') throw new TypeError('asPino takes a logger from getLogger');
  return new PinoAdapter(logger, { ...HTTP_SERIALIZERS, ...serializers }) as unknown as Expected;
}
