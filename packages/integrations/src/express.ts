import { createRequestLog, headOf, type NodeRequest, type RequestLoggerOptions } from './http/request-log';
import { watchResponse, type NodeResponse } from './http/watch-response';

export type { NodeRequest, NodeResponse, RequestLoggerOptions };

/**
 * Express middleware that puts `requestId`, `method` and `path` into ThreadContext, and logs one access line for each
 * request.
 * @example
 * app.use(requestLogger({ context: (request) => ({ tenant: request.headers['x-tenant'] }) }));
 */
export function requestLogger<Request extends NodeRequest = NodeRequest>(
  options: RequestLoggerOptions<Request> = {},
): (request: Request, response: NodeResponse, next: () => void) => void {
  const inScope = createRequestLog(options);
  return (request, response, next) =>
    inScope(request, headOf(request), (writeAccessLine) => {
      watchResponse(response, writeAccessLine);
      next();
    });
}
