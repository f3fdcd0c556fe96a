import { definePlugin, type Plugin } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import type { Converter, Formatter, PatternTools } from './converter';
import type { Part } from './part';

/** What our own converters may ask besides. */
export interface BuiltInTools extends PatternTools {
  /** Like `warn`, for a mistake that Log4j reports as an error. */
  error(message: string): void;
  /** Like `compile`, with the parts kept apart. `aside` patterns do not count as printing the throwable. */
  parts(pattern: string, aside?: boolean): Part[];
  readonly disableAnsi: boolean;
  readonly context: PluginContext;
}

export interface BuiltInConverter extends Converter {
  compile(options: readonly string[], tools: BuiltInTools): Formatter | string;
  /** Bits of `Reads`, to which those of its inner patterns are added. Anything, unless given. */
  readonly reads?: number;
  /** What it prints when it has no value; the empty text unless given. */
  empty?(options: readonly string[]): string | undefined;
}

/** Declares a converter. `words` are its name and aliases, with spaces between them. */
export function defineConverter(words: string, description: string, converter: BuiltInConverter): Plugin {
  const [name, ...aliases] = words.split(' ');
  return definePlugin({ kind: 'converter', name: name!, aliases, description, create: () => converter });
}

/** Throws unless there are that many options. `form` shows the right way. */
export function expectOptions(options: readonly string[], form: string, min: number, max = min): void {
  if (options.length < min || options.length > max) throw new Error(`it must be written with ${form}`);
}

export function parseWholeNumber(text: string): number {
  const number = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN;
  if (!(Math.abs(number) < 2 ** 31)) throw new Error(`"${text}" is not a whole number`);
  return number;
}

/** Splits as Java does, which drops empty texts at the end. */
export function splitOption(text: string, separator: RegExp | string = /\s*,\s*/): string[] {
  const items = text.split(separator);
  while (text && items.at(-1) === '') items.pop();
  return items;
}
