import { pathOf } from '@decaflog/core/pure';
import { activateContext, FormattedMessage, isError, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level, ThreadContext } from 'decaflog';
import { AsyncResource } from 'node:async_hooks';
import { requestIdFrom } from './request-fields';
import { errorOnce } from '../error-once';

export interface RequestLoggerOptions<Request> {
  /** The name of the access lines' logger; `http.access` unless given. */
  readonly logger?: string;
  /** The header that may bring the request's id; `x-request-id` unless given. With `false`, each id is made here. */
  readonly requestIdHeader?: string | false;
  /** Gives more entries for the request's ThreadContext. They win over `requestId`, `method` and `path`. */
  readonly context?: (request: Request) => Readonly<Record<string, unknown>> | undefined;
}

/** What is used of a request of `node:http` or `node:http2`. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  /** Express cuts the mount path off `url`. */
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

/** The part of `requestLogger` that is the same in every framework: it calls `handle` in the request's scope. */
export function createRequestLog<Request>(options: RequestLoggerOptions<Request>) {
  const { logger = 'http.access', requestIdHeader = 'x-request-id', context } = options;
  const idHeader = requestIdHeader && requestIdHeader.toLowerCase();
  const log = getLogger(logger);
  // The first request would otherwise begin before scopes exist, and its listeners would not follow it.
  activateContext();

  function addUsersEntries(request: Request): void {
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
      // From the scope, so that a path which the application has masked there is masked here too.
      const { method = entries.method, path = entries.path } = ThreadContext.getContext();
      const level = failed ? Level.ERROR : aborted ? Level.WARN : Level.INFO;
      // Only an Error can be the throwable. Anything else that was thrown follows the text.
      const error = failed && isError(thrown) ? thrown : undefined;
      const values = [
        method,
        path,
        aborted ? 'aborted' : status,
        durationMs,
        ...(failed && thrown && !error ? [thrown] : []),
      ];
      // A message and not a text with values, so that `log4j2.messageFactory` cannot change how it is read.
      const message = new FormattedMessage(accessText, values, error, '{} {} {} {} ms');
      // Not as fields, which a layout without %X would be said to lose: the text has them all.
      const outcome = { ...(status !== undefined && { status }), ...(aborted && { aborted }), durationMs };
      ThreadContext.run(outcome, () => log.log(level, message, error));
    };

    return ThreadContext.run(entries, () => {
      addUsersEntries(request);
      const scope = new AsyncResource('decaflog.request');
      return handle((...outcome) => scope.runInAsyncScope(writeAccessLine, undefined, ...outcome));
    });
  };
}
