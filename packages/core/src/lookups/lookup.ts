import type { LogEvent } from '../events/log-event';

/** Answers `${prefix:key}`. */
export interface Lookup {
  /** Undefined if there is no value. `event` is undefined while the file is loaded. The answer is never rescanned. */
  lookup(key: string, event: LogEvent | undefined): string | undefined;
  /**
   * Its answers are the operator's, such as environment variables. Otherwise they count as a user's text, which may
   * not, say, lead a file name out of its folder.
   */
  readonly fromHost?: boolean;
  /** Its answers are made of the key, and so are a user's text only if the key is. */
  readonly fromKey?: boolean;
}

/** Resolves `${…}` in text from a configuration. Never give it a message or a context value. */
export interface Substitutor {
  /** `guard` may change each value that came from the event, before it is put in. */
  replace(text: string, event?: LogEvent, guard?: (value: string) => string): string;
  /** The same, prepared for use on every event. */
  compile(text: string): (event?: LogEvent) => string;
}
