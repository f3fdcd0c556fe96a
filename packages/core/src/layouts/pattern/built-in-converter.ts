import { definePlugin, type Plugin } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import type { Converter, Formatter, PatternTools } from './converter';
import type { Segment } from './segment';

/** The additional tools that built-in converters get. */
export interface BuiltInTools extends PatternTools {
  /** Like `warn`, for a mistake that Log4j reports as an error. */
  error(message: string): void;
  /**
   * Like `compile`, but returns the separate segments. With `ignoreThrowable`, a throwable converter in the pattern
   * does not stop the layout from appending the throwable.
   */
  segments(pattern: string, ignoreThrowable?: boolean): Segment[];
  readonly disableAnsi: boolean;
  readonly context: PluginContext;
}

export interface BuiltInConverter extends Converter {
  compile(options: readonly string[], tools: BuiltInTools): Formatter | string;
  /** What its output depends on, as `Reads` bits; `anything` by default. The bits of its inner patterns are added. */
  readonly reads?: number;
  /** Set on the converters of the call site. As in Log4j, a converter does not inherit it from an inner pattern. */
  readonly requiresLocation?: boolean;
  /** What it prints when it has no value; the empty string by default. */
  empty?(options: readonly string[]): string | undefined;
}

/** Declares a converter. `words` are its name and aliases, with spaces between them. */
export function defineConverter(words: string, description: string, converter: BuiltInConverter): Plugin {
  const [name, ...aliases] = words.split(' ');
  const declared: BuiltInConverter = { requiresLocation: false, ...converter };
  return definePlugin({ kind: 'converter', name: name!, aliases, description, create: () => declared });
}

/** Throws unless there are between `min` and `max` options. `form` shows the correct syntax in the message. */
export function expectOptions(options: readonly string[], form: string, min: number, max = min): void {
  if (options.length < min || options.length > max) throw new Error(`it must be written with ${form}`);
}

export function parseWholeNumber(text: string): number {
  const number = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN;
  if (!(Math.abs(number) < 2 ** 31)) throw new Error(`"${text}" is not a whole number`);
  return number;
}

/** Splits like Java's `String.split`, which drops empty strings at the end. */
export function splitOption(text: string, separator: RegExp | string = /\s*,\s*/): string[] {
  const items = text.split(separator);
  while (text && items.at(-1) === '') items.pop();
  return items;
}
