import type { LogEvent } from '../../events/log-event';

/** Prints one part of a line. */
export type Formatter = (event: LogEvent) => string;

/** The tools that a converter can use while its pattern is compiled. */
export interface PatternTools {
  /** Compiles an option that is itself a pattern. */
  compile(pattern: string): Formatter;
  /** Whether ANSI styles are wanted. */
  readonly ansi: boolean;
  /** Reports a mistake in the options that does not stop the converter from working. */
  warn(message: string): void;
}

/** A `%word` of PatternLayout. */
export interface Converter {
  /**
   * Called when the configuration loads, once for each use of the word, with the `{options}` that follow it. Return a
   * string if the output never changes. If this throws, the error is reported and the word is printed as it was
   * written.
   */
  compile(options: readonly string[], tools: PatternTools): Formatter | string;
  /** Set this if the converter prints the throwable, so that the layout does not append it again. */
  readonly handlesThrowable?: boolean;
}
