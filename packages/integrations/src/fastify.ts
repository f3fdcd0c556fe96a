import { getLogger } from 'decaflog';
import { createRequestLog, headOf, type NodeRequest, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';
import { PinoAdapter, type FastifyLogger } from './pino/pino-adapter';
import { HTTP_SERIALIZERS, type Serializers } from './pino/serializers';

export type { FastifyLogger, NodeRequest, NodeResponse, RequestLoggerOptions, Serializers };

export interface FastifyLoggerOptions {
  /** The logger's name; `fastify` unless given. */
  readonly logger?: string;
  /** As in pino: by key, what to log in place of a value. They replace the built-in ones for `req` and `res`. */
  readonly serializers?: Serializers;
}

/**
 * A logger that takes pino's calling forms.
 * @example
 * const app = Fastify({ loggerInstance: fastifyLogger() });
 */
export function fastifyLogger({ logger = 'fastify', serializers }: FastifyLoggerOptions = {}): FastifyLogger {
  return new PinoAdapter(getLogger(logger), { ...HTTP_SERIALIZERS, ...serializers });
}

/**
 * A hook that puts `requestId`, `method` and `path` into ThreadContext and writes an access line.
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
