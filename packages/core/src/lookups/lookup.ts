import type { LogEvent } from '../events/log-event';

/** Answers `${prefix:key}`. */
export interface Lookup {
  /** Undefined if there is no value. `event` is undefined while the file is loaded. The answer is never rescanned. */
  lookup(key: string, event: LogEvent | undefined): string | undefined;
  /**
   * Where its answers come from, if not from the event: the `host` and its settings, or the `key` alone. An answer
   * from the event is a user's text, which may not, say, lead a file name out of its folder.
   */
  readonly origin?: 'host' | 'key';
}

/** Resolves `${…}` in text from a configuration. Never give it a message or a context value. */
export interface Substitutor {
  /** `guard` may change each value that came from the event, before it is put in. */
  replace(text: string, event?: LogEvent, guard?: (value: string) => string): string;
  /** The same, prepared for use on every event. */
  compile(text: string): (event?: LogEvent) => string;
}
