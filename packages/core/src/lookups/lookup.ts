import type { LogEvent } from '../events/log-event';

/** Resolves `${prefix:key}`. */
export interface Lookup {
  /**
   * Returns undefined if there is no value. `event` is undefined while the file is loading. The result is never scanned
   * for further lookups.
   */
  lookup(key: string, event: LogEvent | undefined): string | undefined;
  /**
   * Whether the values are controlled by the operator, like environment variables. Otherwise they are treated as user
   * input, which may not, for example, move a file name out of its directory.
   */
  readonly fromHost?: boolean;
  /** Whether the values are derived from the key, and so are user input only if the key is. */
  readonly fromKey?: boolean;
  /**
   * @internal Called during loading with the start of a key that may be requested later, so that its files can be read
   * now.
   */
  prepare?(key: string): void;
}

/** @internal The result of resolving a string without an event. */
export interface Preview {
  readonly text: string;
  /** Whether an event could change the result. */
  readonly readsEvent: boolean;
  /** A lookup such as `env:LOG_DIR` whose empty value makes the path start at the root directory. */
  readonly emptyFolder: string | undefined;
}

/** Resolves `${…}` in strings from a configuration. Never pass it a log message or a context value. */
export interface Substitutor {
  /** Resolves the lookups in `text`. `guard` may change each value that comes from the event before it is inserted. */
  replace(text: string, event?: LogEvent, guard?: (value: string) => string): string;
  /** Like `replace`, but parses `text` once, for use on every event. */
  compile(text: string): (event?: LogEvent) => string;
  /** @internal Prepares the lookups of a string that will be resolved later. */
  prepare(text: string): void;
  /** @internal Resolves a string in order to validate the configuration. It reports no problems. */
  preview(text: string): Preview;
}
