import { failureText, logVia, mayLog } from '@decaflog/decaflog/tooling';
import { Level, type Logger } from 'decaflog';
import { readCall, type Call } from './read-call';
import { serialize, type Serializers } from './serializers';

type LogMethod = (...args: unknown[]) => void;

interface ChildOptions {
  readonly level?: string;
  readonly msgPrefix?: string;
  readonly serializers?: Serializers;
}

/** Just what Fastify asks for. With more members, the instance would no longer be a plain `FastifyInstance`. */
export interface FastifyLogger {
  /** The least severe level that is logged. Setting it can hold events back, but lifts no level of the configuration. */
  level: string;
  trace: LogMethod;
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
  fatal: LogMethod;
  silent: LogMethod;
  child(bindings: object, options?: ChildOptions): FastifyLogger;
}

const LEVELS = new Map([
  ['trace', Level.TRACE],
  ['debug', Level.DEBUG],
  ['info', Level.INFO],
  ['warn', Level.WARN],
  ['error', Level.ERROR],
  ['fatal', Level.FATAL],
  ['silent', Level.OFF],
]);

export class PinoAdapter implements FastifyLogger {
  readonly #logger: Logger;
  #threshold = Level.ALL;
  #prefix = '';

  /** Fastify reads `serializers`, and lays them over its own. */
  constructor(
    logger: Logger,
    readonly serializers: Serializers,
  ) {
    this.#logger = logger;
  }

  get level(): string {
    return [...LEVELS.keys()].find((name) => this.isLevelEnabled(name)) ?? 'silent';
  }

  set level(name: string) {
    const level = LEVELS.get(name.toLowerCase());
    if (!level) throw new TypeError(`"${name}" is not a level; use one of ${[...LEVELS.keys()].join(', ')}`);
    this.#threshold = level;
  }

  isLevelEnabled(name: string): boolean {
    const level = LEVELS.get(name) ?? Level.OFF;
    return level !== Level.OFF && level.intLevel <= this.#threshold.intLevel && this.#logger.isEnabled(level);
  }

  trace(...args: unknown[]): void {
    this.#log(methods.trace, Level.TRACE, args);
  }

  debug(...args: unknown[]): void {
    this.#log(methods.debug, Level.DEBUG, args);
  }

  info(...args: unknown[]): void {
    this.#log(methods.info, Level.INFO, args);
  }

  warn(...args: unknown[]): void {
    this.#log(methods.warn, Level.WARN, args);
  }

  error(...args: unknown[]): void {
    this.#log(methods.error, Level.ERROR, args);
  }

  fatal(...args: unknown[]): void {
    this.#log(methods.fatal, Level.FATAL, args);
  }

  silent(): void {}

  child(bindings: object, options: ChildOptions = {}): FastifyLogger {
    const serializers = options.serializers ? { ...this.serializers, ...options.serializers } : this.serializers;
    const child = new PinoAdapter(this.#logger.child(serialize(bindings, serializers)), serializers);
    child.#prefix = this.#prefix + (options.msgPrefix ?? '');
    child.#threshold = this.#threshold;
    if (options.level) child.level = options.level;
    return child;
  }

  #log(entry: LogMethod, level: Level, args: unknown[]): void {
    if (level.intLevel > this.#threshold.intLevel || !mayLog(this.#logger, level)) return;
    const { entries, message, thrown } = this.#read(args);
    const logger = entries?.size ? this.#logger.child(entries) : this.#logger;
    if (thrown) logVia(logger, entry, level, message, thrown);
    else logVia(logger, entry, level, message);
  }

  #read(args: unknown[]): Call {
    try {
      return readCall(args, this.serializers, this.#prefix);
    } catch (thrown) {
      return { message: [failureText(thrown), ...args.filter((value) => typeof value === 'string')].join(' ') };
    }
  }
}

const methods = PinoAdapter.prototype;
