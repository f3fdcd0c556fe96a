import { getLogger } from 'decaflog';
import { createRequestLog, headOf, type NodeRequest, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';
import { PinoAdapter, type FastifyLogger } from './pino/pino-adapter';
import { HTTP_SERIALIZERS, type Serializers } from './pino/serializers';

export type { FastifyLogger, NodeRequest, NodeResponse, RequestLoggerOptions, Serializers };

export interface FastifyLoggerOptions {
  /** The name of the logger. The default is `fastify`. */
  readonly logger?: string;
  /**
   * As in pino, functions that convert the value of a key before it is logged. They override the built-in serializers
   * for `req` and `res`.
   */
  readonly serializers?: Serializers;
}

/**
 * Creates a logger for Fastify. Its methods accept the same arguments as pino's.
 * @example
 * const app = Fastify({ loggerInstance: fastifyLogger() });
 */
export function fastifyLogger({ logger = 'fastify', serializers }: FastifyLoggerOptions = {}): FastifyLogger {
  return new PinoAdapter(getLogger(logger), { ...HTTP_SERIALIZERS, ...serializers });
}

/**
 * A Fastify hook that puts `requestId`, `method` and `path` into ThreadContext, and logs one access line for each
 * request.
 * @example
 * app.addHook('onRequest', requestLogger());
 */
export function requestLogger<Request extends NodeRequest = NodeRequest>(
  options: RequestLoggerOptions<Request> = {},
): (request: Request, reply: { readonly raw: NodeResponse }, done: () => void) => void {
  const inScope = createRequestLog(options);
  return (request, reply, done) =>
    inScope(request, headOf(request), (writeAccessLine) => {
      watchResponse(reply.raw, writeAccessLine);
      done();
    });
}
