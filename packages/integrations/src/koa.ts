import { createRequestLog, headOf, type NodeRequest, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';

export type { NodeRequest, NodeResponse, RequestLoggerOptions };

/** What is used of Koa's context. */
export interface KoaContext extends NodeRequest {
  readonly res: NodeResponse;
}

/**
 * Middleware that puts `requestId`, `method` and `path` into ThreadContext and writes an access line.
 * @example
 * app.use(requestLogger({ context: (ctx) => ({ tenant: ctx.headers['x-tenant'] }) }));
 */
export function requestLogger<Context extends KoaContext = KoaContext>(
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const inScope = createRequestLog(options);
  return (context, next) =>
    inScope(context, headOf(context), async (writeAccessLine) => {
      // Koa reports an error only after it has left this scope, so the access line is what ties it to its request.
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
