import { createRequestLog, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';

export type { RequestLoggerOptions };

/** The parts of Hono's context that the middleware uses. */
export interface HonoContext {
  readonly req: {
    readonly method: string;
    readonly url: string;
    readonly raw: { readonly signal: { readonly aborted: boolean } };
    header(name: string): string | undefined;
  };
  readonly res: { readonly status: number };
  readonly env: unknown;
  readonly error: Error | undefined;
}

/**
 * Hono middleware that puts `requestId`, `method` and `path` into ThreadContext, and logs one access line for each
 * request.
 * @example
 * app.use(requestLogger({ context: (c) => ({ tenant: c.req.header('x-tenant') }) }));
 */
export function requestLogger<Context extends HonoContext = HonoContext>(
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<void>) => Promise<void> {
  const inScope = createRequestLog(options);
  return (context, next) => {
    const { req } = context;
    // Use `req.url` instead of `req.path`, which is decoded and could therefore contain a line break.
    const head = { method: req.method, target: req.url, header: (name: string) => req.header(name) };
    return inScope(context, head, async (writeAccessLine) => {
      // On Node's server, watch the response itself: a streamed body can end long after the handler has returned.
      const outgoing = (context.env as { outgoing?: NodeResponse } | null | undefined)?.outgoing;
      if (outgoing) {
        watchResponse(outgoing, (status, aborted) => writeAccessLine(status, aborted, context.error));
        return next();
      }
      try {
        await next();
      } catch (thrown) {
        writeAccessLine(500, req.raw.signal.aborted, thrown);
        throw thrown;
      }
      writeAccessLine(context.res.status, req.raw.signal.aborted, context.error);
    });
  };
}
