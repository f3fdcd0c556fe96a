import type { LogEvent } from '../../events/log-event';

/** Prints one part of a line. */
export type Formatter = (event: LogEvent) => string;

/** What a converter may ask of the pattern that it stands in. */
export interface PatternTools {
  /** Compiles an option that is itself a pattern. */
  compile(pattern: string): Formatter;
  /** Whether ANSI styles are wanted. */
  readonly ansi: boolean;
}

/** A `%word` of PatternLayout. */
export interface Converter {
  /** Called at load for each use, with the `{options}` after the word. A string stands for a text that never changes. */
  compile(options: readonly string[], tools: PatternTools): Formatter | string;
  /** It prints the throwable, so the layout does not add it. */
  readonly handlesThrowable?: boolean;
}
