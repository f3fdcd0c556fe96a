import { FormattedMessage, isError, logVia, mayLog, toText } from '@decaflog/decaflog/tooling';
import { getLogger, Level } from 'decaflog';

type LogMethod = (message: unknown, ...optionalParams: unknown[]) => void;

/** Nest's `LoggerService`. */
export type NestLogger = Record<'verbose' | 'debug' | 'log' | 'warn' | 'error' | 'fatal', LogMethod>;

const FIRST_FRAME = /\n[ \t]+at \S/;

/**
 * A `LoggerService` whose logger names are Nest's contexts. A call without one goes to the logger `nest`.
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
  return function method(message, ...more) {
    const last = more.at(-1);
    const logger = getLogger(typeof last === 'string' && !isStack(last) ? (more.pop() as string) : 'nest');
    if (!mayLog(logger, level)) return;
    // Nest's own `error` puts undefined in the place of a missing stack.
    if (more.at(-1) === undefined) more.pop();
    const thrown = takeThrown(more) ?? [message].find(isError);
    const subject = more.length > 0 ? new FormattedMessage(joinWords, [message, ...more]) : message;
    if (thrown) logVia(logger, method, level, subject ?? toText(subject), thrown);
    else logVia(logger, method, level, subject);
  };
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
