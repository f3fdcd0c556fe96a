import { LogManager, ThreadContext } from 'decaflog';
import { clearTimeout, setTimeout } from 'node:timers';
import { errorOnce } from './error-once';

type Callback = (...results: unknown[]) => void;

/** What we use of Lambda's context object. The last three are older ways to end an invocation. */
interface InvocationContext {
  readonly awsRequestId?: string;
  getRemainingTimeInMillis?(): number;
  succeed?: Callback;
  fail?: Callback;
  done?: Callback;
}

/** What the runtime is left with to send the answer before the invocation times out. */
const ANSWER_MILLIS = 200;

/**
 * Runs each invocation of an AWS Lambda handler in a new scope that holds `AWSRequestId`, and holds its answer back
 * until all events are written, since Lambda freezes the process after that.
 * @example
 * export const handler = withLogging(async (event) => log.info('Received {}', event));
 */
// The parameters are `any` so that a handler of any type fits, and one without types needs none.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function withLogging<Handler extends (...args: any[]) => unknown>(handler: Handler): Handler {
  if (typeof handler !== 'function') throw new TypeError('withLogging takes a handler function');

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    // A streaming handler has the response stream before the context.
    const context = args.slice(1).find(isContext) ?? {};
    return ThreadContext.run({}, () => {
      // After a callback, the runtime starts the next invocation from within the scope of the last.
      ThreadContext.clearAll();
      if (context.awsRequestId !== undefined) ThreadContext.put('AWSRequestId', context.awsRequestId);
      return invoke((given) => handler.apply(this, given), args, context);
    });
  }

  // The runtime knows a callback handler by its number of parameters, and a streaming one by a property.
  Object.defineProperty(wrapped, 'length', { value: handler.length });
  return Object.assign(wrapped, handler);
}

const isContext = (value: unknown): value is InvocationContext =>
  typeof value === 'object' && value !== null && 'awsRequestId' in value;

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

function invoke(call: (args: unknown[]) => unknown, args: unknown[], context: InvocationContext): unknown {
  // The runtime may pass a promise's result to `succeed`, and an invocation should wait for a slow peer only once.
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
  // A promise would end the invocation before its callback. If that is never called, the runtime waits until the event
  // loop is empty, which it is not while this flush goes on.
  void flushInTime(context);
  return result;
}

/** Never rejects, so that logging cannot change an invocation's outcome. */
function flushInTime(context: InvocationContext): Promise<void> {
  const remaining = context.getRemainingTimeInMillis?.() ?? Infinity;
  return new Promise((resolve) => {
    const giveUp = (): void => {
      errorOnce('A Lambda invocation ran out of time before its events were delivered. They wait for the next one');
      resolve();
    };
    const timer = remaining < 2 ** 31 ? setTimeout(giveUp, Math.max(0, remaining - ANSWER_MILLIS)) : undefined;
    const finish = (): void => {
      clearTimeout(timer);
      resolve();
    };
    LogManager.flush().then(finish, finish);
  });
}
