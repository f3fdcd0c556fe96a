import { createRequestLog, headOf, type NodeRequest, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';

export type { NodeRequest, NodeResponse, RequestLoggerOptions };

/** The parts of Koa's context that the middleware uses. */
export interface KoaContext extends NodeRequest {
  readonly res: NodeResponse;
}

/**
 * Koa middleware that puts `requestId`, `method` and `path` into ThreadContext, and logs one access line for each
 * request.
 * @example
 * app.use(requestLogger({ context: (ctx) => ({ tenant: ctx.headers['x-tenant'] }) }));
 */
export function requestLogger<Context extends KoaContext = KoaContext>(
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const inScope = createRequestLog(options);
  return (context, next) =>
    inScope(context, headOf(context), async (writeAccessLine) => {
      // Koa reports an error outside this scope, so attach it to the access line to link it to its request.
      let failure: unknown;
      watchResponse(context.res, (status, aborted) => writeAccessLine(status, aborted, failure));
      try {
        await next();
      } catch (thrown) {
        failure = thrown;
        throw thrown;
      }
    });
}
