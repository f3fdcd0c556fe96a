import { pathOf } from '@decaflog/core/pure';
import { activateContext, FormattedMessage, isError, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level, ThreadContext } from 'decaflog';
import { AsyncResource } from 'node:async_hooks';
import { requestIdFrom } from './request-fields';
import { errorOnce } from '../error-once';

export interface RequestLoggerOptions<Request> {
  /** The name of the logger for access lines. The default is `http.access`. */
  readonly logger?: string;
  /**
   * The header from which the request id is read. The default is `x-request-id`. Pass `false` to always generate a new
   * id.
   */
  readonly requestIdHeader?: string | false;
  /** Returns extra entries for the request's ThreadContext. They can override `requestId`, `method` and `path`. */
  readonly context?: (request: Request) => Readonly<Record<string, unknown>> | undefined;
}

/** The parts of a `node:http` or `node:http2` request that the middleware uses. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  /** The full URL in Express, which removes the mount path from `url`. */
  readonly originalUrl?: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

interface Head {
  readonly method: string | undefined;
  readonly target: string | undefined;
  header(name: string): unknown;
}

type WriteAccessLine = (status: number | undefined, aborted: boolean, thrown?: unknown) => void;

const accessText = (values: readonly unknown[]): string => values.map(toText).toSpliced(4, 0, 'ms').join(' ');

export const headOf = (request: NodeRequest): Head => ({
  method: request.method,
  target: request.originalUrl ?? request.url,
  header: (name) => request.headers[name],
});

/** The framework-independent part of `requestLogger`. The returned function calls `handle` in the request's scope. */
export function createRequestLog<Request>(options: RequestLoggerOptions<Request>) {
  const { logger = 'http.access', requestIdHeader = 'x-request-id', context } = options;
  const idHeader = requestIdHeader && requestIdHeader.toLowerCase();
  const log = getLogger(logger);
  // Activate the context now. Otherwise the first request would start without a scope, and its listeners would lose it.
  activateContext();

  function addCustomEntries(request: Request): void {
    try {
      const entries = context?.(request);
      if (entries) ThreadContext.putAll(entries);
    } catch (thrown) {
      errorOnce(`The context option of requestLogger failed: ${toText(thrown)}`);
    }
  }

  return <T>(request: Request, head: Head, handle: (writeAccessLine: WriteAccessLine) => T): T => {
    const start = performance.now();
    const requestId = requestIdFrom(idHeader && head.header(idHeader));
    const entries = { requestId, method: head.method, path: pathOf(head.target) };

    const writeAccessLine: WriteAccessLine = (status, aborted, thrown) => {
      const durationMs = Math.round(performance.now() - start);
      const failed = status !== undefined && status >= 500;
      // Read these from the scope, so that if the application has masked the path there, it is masked here too.
      const { method = entries.method, path = entries.path } = ThreadContext.getContext();
      const level = failed ? Level.ERROR : aborted ? Level.WARN : Level.INFO;
      // Only an Error can be the event's throwable. Any other thrown value is appended to the message.
      const error = failed && isError(thrown) ? thrown : undefined;
      const values = [
        method,
        path,
        aborted ? 'aborted' : status,
        durationMs,
        ...(failed && thrown && !error ? [thrown] : []),
      ];
      // Use a message object instead of a format string, so that `log4j2.messageFactory` cannot change the result.
      const message = new FormattedMessage(accessText, values, error, '{} {} {} {} ms');
      // These go into the context instead of the event's fields. The message already contains them, and fields would
      // trigger a warning about lost values if the layout has no %X.
      const outcome = { ...(status !== undefined && { status }), ...(aborted && { aborted }), durationMs };
      ThreadContext.run(outcome, () => log.log(level, message, error));
    };

    return ThreadContext.run(entries, () => {
      addCustomEntries(request);
      const resource = new AsyncResource('decaflog.request');
      return handle((...outcome) => resource.runInAsyncScope(writeAccessLine, undefined, ...outcome));
    });
  };
}
