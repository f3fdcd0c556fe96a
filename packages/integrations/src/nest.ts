import { FormattedMessage, isError, isPlainObject, logVia, mayLog, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level } from 'decaflog';

type LogMethod = (message: unknown, ...optionalParams: unknown[]) => void;

/** Nest's `LoggerService`. */
export type NestLogger = Record<'verbose' | 'debug' | 'log' | 'warn' | 'error' | 'fatal', LogMethod>;

const FIRST_FRAME = /\n[ \t]+at \S/;

/** The file of Nest's `Logger` class, which hands each call on to us. */
const NEST_LOGGER = /@nestjs[\\/]common[\\/](.+[\\/])?logger\.service\.[cm]?js$/;

/**
 * A `LoggerService` whose logger names are Nest's contexts. A call without one goes to the logger `nest`.
 * Plain objects after the message are the event's fields.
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

/** Nest calls with `(message, ...more, [stack,] [context])`. */
function methodFor(level: Level): LogMethod {
  function method(message: unknown, ...more: unknown[]): void {
    const last = more.at(-1);
    const logger = getLogger(typeof last === 'string' && !isStack(last) ? (more.pop() as string) : 'nest');
    if (mayLog(logger, level)) logVia(logger, method, level, ...argumentsOf(message, more));
  }
  method.calledThrough = NEST_LOGGER;
  return method;
}

/** The same call in our own form, in which no text is read as a format. */
function argumentsOf(message: unknown, more: unknown[]): unknown[] {
  const objects = more.filter(isPlainObject);
  const words = more.filter((value) => !isPlainObject(value));
  // Nest's own `error` puts undefined in the place of a missing stack.
  if (words.at(-1) === undefined) words.pop();
  const thrown = takeThrown(words) ?? [message].find(isError);
  if (isPlainObject(message) && typeof words[0] === 'string') {
    objects.unshift(message);
    message = words.shift();
  }
  const subject = words.length > 0 ? new FormattedMessage(joinWords, [message, ...words]) : message;
  // After a text, the error would also fill what looks like a specifier in it.
  if (thrown && typeof subject === 'string') return [thrown, ...(objects.length > 0 ? [merge(objects)] : []), subject];
  if (objects.length === 0) return thrown ? [subject ?? toText(subject), thrown] : [subject];
  // Fields can stand only before a text or a function that gives the message.
  const text = typeof subject === 'string' || typeof subject === 'function' ? subject : () => subject;
  return [merge(objects), text, ...(thrown ? [thrown] : [])];
}

/** Copies properties without reading them, since a getter may throw. Of two with one key, the later wins. */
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

/** Nest's habit is to pass `error.stack`. As a throwable it reaches `%ex` and the error fields of JSON layouts. */
function errorOfStack(stack: string): Error {
  const heading = stack.slice(0, stack.search(FIRST_FRAME));
  const [, name = 'Error', message] = /^(?:([\w$.]+)(?: \[\w+\])?(?:: |$))?(.*)$/s.exec(heading)!;
  return Object.defineProperties(new Error(message), { name: { value: name }, stack: { value: stack } });
}
