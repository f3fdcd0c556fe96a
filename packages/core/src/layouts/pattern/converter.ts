import type { LogEvent } from '../../events/log-event';

/** Prints one part of a line. */
export type Formatter = (event: LogEvent) => string;

/** What a converter may ask of the pattern that it stands in. */
export interface PatternTools {
  /** Compiles an option that is itself a pattern. */
  compile(pattern: string): Formatter;
  /** Whether ANSI styles are wanted. */
  readonly ansi: boolean;
  /** Reports a mistake in the options that the converter can live with. */
  warn(message: string): void;
}

/** A `%word` of PatternLayout. */
export interface Converter {
  /**
   * Called at load for each use, with the `{options}` after the word. A string stands for a text that never changes.
   * If it throws, that is reported and the word is printed as it is written.
   */
  compile(options: readonly string[], tools: PatternTools): Formatter | string;
  /** It prints the throwable, so the layout does not add it. */
  readonly handlesThrowable?: boolean;
}
