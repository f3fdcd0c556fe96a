import { FormattedMessage, isError, isPlainObject, logVia, mayLog, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level } from 'decaflog';

type LogMethod = (message: unknown, ...optionalParams: unknown[]) => void;

/** Nest's `LoggerService`. */
export type NestLogger = Record<'verbose' | 'debug' | 'log' | 'warn' | 'error' | 'fatal', LogMethod>;

const FIRST_FRAME = /\n[ \t]+at \S/;

/** Matches the file of Nest's `Logger` class, which forwards each call to us and is skipped to find the call site. */
const NEST_LOGGER = /@nestjs[\\/]common[\\/](.+[\\/])?logger\.service\.[cm]?js$/;

/**
 * Creates a Nest `LoggerService`. The Nest context of each call is used as the logger name, and a call without a
 * context goes to the logger `nest`. Plain objects after the message become the event's fields.
 * @example
 * const app = await NestFactory.create(AppModule, { logger: nestLogger() });
 */
export function nestLogger(): NestLogger {
  return {
    verbose: methodFor(Level.TRACE),
    debug: methodFor(Level.DEBUG),
    log: methodFor(Level.INFO),
    warn: methodFor(Level.WARN),
    error: methodFor(Level.ERROR),
    fatal: methodFor(Level.FATAL),
  };
}

/** Nest calls each method with `(message, ...more, [stack,] [context])`. */
function methodFor(level: Level): LogMethod {
  function method(message: unknown, ...more: unknown[]): void {
    const last = more.at(-1);
    const logger = getLogger(typeof last === 'string' && !isStack(last) ? (more.pop() as string) : 'nest');
    if (mayLog(logger, level)) logVia(logger, method, level, ...argumentsOf(message, more));
  }
  method.calledThrough = NEST_LOGGER;
  return method;
}

/** Converts Nest's arguments to decaflog's, in such a way that no string is interpreted as a format. */
function argumentsOf(message: unknown, more: unknown[]): unknown[] {
  const objects = more.filter(isPlainObject);
  const words = more.filter((value) => !isPlainObject(value));
  // Nest's own `error` method passes undefined when there is no stack.
  if (words.at(-1) === undefined) words.pop();
  const thrown = takeThrown(words) ?? [message].find(isError);
  if (isPlainObject(message) && typeof words[0] === 'string') {
    objects.unshift(message);
    message = words.shift();
  }
  const subject = words.length > 0 ? new FormattedMessage(joinWords, [message, ...words]) : message;
  // Pass the error first. After the string, it would also fill anything in the string that looks like a specifier.
  if (thrown && typeof subject === 'string') return [thrown, ...(objects.length > 0 ? [merge(objects)] : []), subject];
  if (objects.length === 0) return thrown ? [subject ?? toText(subject), thrown] : [subject];
  // Fields can only come before a string, or before a function that returns the message.
  const text = typeof subject === 'string' || typeof subject === 'function' ? subject : () => subject;
  return [merge(objects), text, ...(thrown ? [thrown] : [])];
}

/** Merges objects without reading their properties, since a getter may throw. Later objects override earlier ones. */
function merge(objects: object[]): object {
  if (objects.length === 1) return objects[0]!;
  return Object.create(Object.prototype, Object.assign({}, ...objects.map(Object.getOwnPropertyDescriptors)));
}

const isStack = (value: unknown): value is string => typeof value === 'string' && FIRST_FRAME.test(value);

const joinWords = (values: readonly unknown[]): string => values.map(toText).join(' ');

function takeThrown(values: unknown[]): Error | undefined {
  const last = values.at(-1);
  const thrown = isError(last) ? last : isStack(last) ? errorOfStack(last) : undefined;
  if (thrown) values.pop();
  return thrown;
}

/**
 * Rebuilds an Error from a stack string, because Nest code usually passes `error.stack`. As the event's throwable, it
 * then appears in `%ex` and in the error fields of JSON layouts.
 */
function errorOfStack(stack: string): Error {
  const heading = stack.slice(0, stack.search(FIRST_FRAME));
  const [, name = 'Error', message] = /^(?:([\w$.]+)(?: \[\w+\])?(?:: |$))?(.*)$/s.exec(heading)!;
  return Object.defineProperties(new Error(message), { name: { value: name }, stack: { value: stack } });
}
