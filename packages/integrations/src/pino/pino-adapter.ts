import { failureText, logVia, mayLog } from '@decaflog/decaflog/tooling';
import { Level, LogManager, type Logger } from 'decaflog';
import { pinoHttpMembers } from './pino-http';
import { readCall, type Call } from './read-call';
import { serialize, type Serializers } from './serializers';

type LogMethod = (...args: unknown[]) => void;

interface ChildOptions {
  readonly level?: string;
  readonly msgPrefix?: string;
  readonly serializers?: Serializers;
}

/** The logger members that Fastify requires. With any more, the app's type would not be a plain `FastifyInstance`. */
export interface FastifyLogger {
  /**
   * The least severe level that is logged. Setting it can suppress events, but cannot enable a level that the
   * configuration has disabled.
   */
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

/** The members of a pino logger that libraries use. */
export interface PinoLogger extends FastifyLogger {
  readonly levelVal: number;
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  isLevelEnabled(level: string): boolean;
  child(bindings: object, options?: ChildOptions): PinoLogger;
  bindings(): Record<string, unknown>;
  setBindings(bindings: object): void;
  flush(done?: () => void): void;
}

const VALUES: Record<string, number> = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 };
const LABELS = Object.fromEntries(Object.entries(VALUES).map(([name, value]) => [value, name]));
// As in pino, `silent` is a valid level but is not enumerable.
Object.defineProperty(VALUES, 'silent', { value: Infinity });

const LEVELS = new Map([
  ['trace', Level.TRACE],
  ['debug', Level.DEBUG],
  ['info', Level.INFO],
  ['warn', Level.WARN],
  ['error', Level.ERROR],
  ['fatal', Level.FATAL],
  ['silent', Level.OFF],
]);

export class PinoAdapter implements PinoLogger {
  readonly levels = { values: VALUES, labels: LABELS };
  #logger: Logger;
  #bindings: readonly ReadonlyMap<string, unknown>[] = [];
  #threshold = Level.ALL;
  #prefix = '';

  /** `serializers` is public because Fastify reads it and uses it to override its own. */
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

  get levelVal(): number {
    return VALUES[this.level]!;
  }

  isLevelEnabled(name: string): boolean {
    const level = LEVELS.get(name) ?? Level.OFF;
    return level !== Level.OFF && level.intLevel <= this.#threshold.intLevel && this.#logger.isEnabled(level);
  }

  // These are properties instead of methods, so that they still work when they are detached from the logger.
  trace = this.#methodFor(Level.TRACE);
  debug = this.#methodFor(Level.DEBUG);
  info = this.#methodFor(Level.INFO);
  warn = this.#methodFor(Level.WARN);
  error = this.#methodFor(Level.ERROR);
  fatal = this.#methodFor(Level.FATAL);

  silent(): void {}

  child(bindings: object, options: ChildOptions = {}): PinoLogger {
    // Ignoring this option would log exactly the values that the caller wants to hide.
    if ((options as { redact?: unknown }).redact)
      throw new TypeError("pino's option redact does not work here; put a RedactionRewritePolicy in the configuration");
    const serializers = options.serializers ? { ...this.serializers, ...options.serializers } : this.serializers;
    const child = new PinoAdapter(this.#logger, serializers);
    child.#bindings = this.#bindings;
    child.#prefix = this.#prefix + (options.msgPrefix ?? '');
    child.#threshold = this.#threshold;
    child.setBindings(bindings);
    if (options.level) child.level = options.level;
    return child;
  }

  bindings(): Record<string, unknown> {
    return Object.fromEntries(this.#bindings.flatMap((entries) => [...entries]));
  }

  setBindings(bindings: object): void {
    const entries = serialize(bindings, this.serializers);
    if (entries.size === 0) return;
    this.#bindings = [...this.#bindings, entries];
    this.#logger = this.#logger.child(entries);
  }

  flush(done?: () => void): void {
    void LogManager.flush().then(() => done?.());
  }

  #methodFor(level: Level): LogMethod {
    const entry: LogMethod = (...args) => this.#log(entry, level, args);
    return entry;
  }

  #log(entry: LogMethod, level: Level, args: unknown[]): void {
    if (level.intLevel > this.#threshold.intLevel || !mayLog(this.#logger, level)) return;
    const { entries, message, thrown } = this.#read(args);
    const logger = entries?.size ? this.#logger.child(entries) : this.#logger;
    if (!thrown) logVia(logger, entry, level, message);
    // Pass the error first. After the string, it would also fill anything in it that looks like a specifier.
    else if (typeof message === 'string') logVia(logger, entry, level, thrown, message);
    else logVia(logger, entry, level, message, thrown);
  }

  #read(args: unknown[]): Call {
    try {
      return readCall(args, this.serializers, this.#prefix);
    } catch (thrown) {
      return { message: [failureText(thrown), ...args.filter((value) => typeof value === 'string')].join(' ') };
    }
  }
}

Object.setPrototypeOf(PinoAdapter.prototype, pinoHttpMembers);
