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
  /** @internal Called at load with the start of a key that may be asked for later, to read the files for it now. */
  prepare?(key: string): void;
}

/** @internal What a text comes to without an event. */
export interface Preview {
  readonly text: string;
  /** Whether an event could make it another text. */
  readonly readsEvent: boolean;
  /** A lookup such as `env:LOG_DIR` whose empty answer leaves a path to start at the root folder. */
  readonly emptyFolder: string | undefined;
}

/** Resolves `${…}` in text from a configuration. Never give it a message or a context value. */
export interface Substitutor {
  /** `guard` may change each value that came from the event, before it is put in. */
  replace(text: string, event?: LogEvent, guard?: (value: string) => string): string;
  /** The same, prepared for use on every event. */
  compile(text: string): (event?: LogEvent) => string;
  /** @internal Makes the lookups of a text ready that is resolved only later. */
  prepare(text: string): void;
  /** @internal Resolves a text for a check of the file. It reports nothing. */
  preview(text: string): Preview;
}
