/** The methods that decaflog's and pino's loggers have in common. */
export interface Log {
  info(...args: unknown[]): void;
  error(...args: unknown[]): void;
  child(fields: Record<string, unknown>): Log;
}

/** A logger, and how its library writes a placeholder. */
export interface Style {
  readonly log: Log;
  /** The placeholder for a string or a number. */
  readonly value: string;
  /** The placeholder for an object. */
  readonly object: string;
}
