import { LogManager, ThreadContext } from 'decaflog';
import { clearTimeout, setTimeout } from 'node:timers';
import { errorOnce } from './error-once';

type Callback = (...results: unknown[]) => void;

/** The parts of Lambda's context object that we use. The last three are legacy ways to end an invocation. */
interface InvocationContext {
  readonly awsRequestId?: string;
  getRemainingTimeInMillis?(): number;
  succeed?: Callback;
  fail?: Callback;
  done?: Callback;
}

/** The time that we leave for the runtime to send the response before the invocation times out. */
const RESPONSE_MILLIS = 200;

/**
 * Wraps an AWS Lambda handler. Each invocation runs in a new ThreadContext scope that contains `AWSRequestId`. The
 * response is delayed until all events are written, because Lambda freezes the process once it has the response.
 * @example
 * export const handler = withLogging(async (event) => log.info('Received {}', event));
 */
// The parameters are `any` so that every handler type is accepted, and an untyped handler needs no annotations.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function withLogging<Handler extends (...args: any[]) => unknown>(handler: Handler): Handler {
  if (typeof handler !== 'function') throw new TypeError('withLogging takes a handler function');

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    // A streaming handler receives the response stream before the context.
    const context = args.slice(1).find(isContext) ?? {};
    return ThreadContext.run({}, () => {
      // After a callback, the runtime starts the next invocation inside the previous invocation's scope.
      ThreadContext.clearAll();
      if (context.awsRequestId !== undefined) ThreadContext.put('AWSRequestId', context.awsRequestId);
      return invoke((given) => handler.apply(this, given), args, context);
    });
  }

  // The runtime recognises a callback handler by its number of parameters, and a streaming handler by a property.
  Object.defineProperty(wrapped, 'length', { value: handler.length });
  return Object.assign(wrapped, handler);
}

const isContext = (value: unknown): value is InvocationContext =>
  typeof value === 'object' && value !== null && 'awsRequestId' in value;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

function invoke(call: (args: unknown[]) => unknown, args: unknown[], context: InvocationContext): unknown {
  // Flush only once. The runtime may also pass a promise's result to `succeed`, which would wait for a slow server
  // again.
  let flushed: Promise<void> | undefined;
  const flush = (): Promise<void> => (flushed ??= flushInTime(context));
  const afterFlush =
    (finish: Callback): Callback =>
    (...results) =>
      void flush().then(() => finish(...results));

  for (const name of ['succeed', 'fail', 'done'] as const) {
    const finish = context[name];
    if (typeof finish === 'function') Reflect.set(context, name, afterFlush(finish.bind(context)));
  }
  const hasCallback = typeof args[2] === 'function';
  let result: unknown;
  try {
    result = call(hasCallback ? args.with(2, afterFlush(args[2] as Callback)) : args);
  } catch (error) {
    result = Promise.reject(error);
  }
  if (isThenable(result) || !hasCallback) return Promise.resolve(result).finally(flush);
  // Returning a promise would end the invocation before its callback is called. If the callback is never called, the
  // runtime waits for the event loop to become empty, and this flush keeps the loop busy until it is done.
  void flushInTime(context);
  return result;
}

/** Flushes, but stops waiting shortly before the timeout. Never rejects, so that logging cannot fail an invocation. */
function flushInTime(context: InvocationContext): Promise<void> {
  const remaining = context.getRemainingTimeInMillis?.() ?? Infinity;
  return new Promise((resolve) => {
    const giveUp = (): void => {
      errorOnce('A Lambda invocation ran out of time before its events were delivered. They wait for the next one');
      resolve();
    };
    const timer = remaining < 2 ** 31 ? setTimeout(giveUp, Math.max(0, remaining - RESPONSE_MILLIS)) : undefined;
    const finish = (): void => {
      clearTimeout(timer);
      resolve();
    };
    LogManager.flush().then(finish, finish);
  });
}
