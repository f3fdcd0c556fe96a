import { EOL } from '@decaflog/core/formats';
import { format, STRING_METHODS } from './string-methods';
import { checkIndex, textOf } from './values';

/** `StringBuilder`, `StringBuffer` and `StringWriter`. */
export class StringBuilder {
  #text = '';

  append = (value: unknown): this => this.#set(this.#text + textOf(value));
  leftShift = this.append;
  write = this.append;
  length = (): number => this.#text.length;
  size = this.length;
  isEmpty = (): boolean => this.#text === '';
  asBoolean = (): boolean => this.#text !== '';
  charAt = (index: number): string => this.#text[checkIndex(index, this.length())]!;
  indexOf = (part: string, from?: number): number => this.#text.indexOf(part, from);
  lastIndexOf = (part: string): number => this.#text.lastIndexOf(part);
  contains = (part: string): boolean => this.#text.includes(part);
  substring = (...args: never[]): unknown => STRING_METHODS.substring!(this.#text, ...args);
  insert = (at: number, value: unknown): this => this.replace(at, at, textOf(value));
  delete = (from: number, to: number): this => this.replace(from, to, '');
  deleteCharAt = (at: number): this => this.delete(checkIndex(at, this.length()), at + 1);
  setLength = (length: number): this => this.#set(this.#text.slice(0, length).padEnd(length, '\0'));
  reverse = (): this => this.#set([...this.#text].reverse().join(''));

  replace(from: number, to: number, text: string): this {
    return this.#set(this.#text.slice(0, checkIndex(from, this.length() + 1)) + text + this.#text.slice(to));
  }

  toString(): string {
    return this.#text;
  }

  #set(text: string): this {
    this.#text = text;
    return this;
  }
}

/** `PrintStream` and `PrintWriter`. They have no buffer, so there is nothing to flush or close. */
export class Printer {
  readonly #write: (text: string) => unknown;

  constructor(write: (text: string) => unknown) {
    this.#write = write;
  }

  print = (value: unknown): void => void this.#write(textOf(value));
  println = (value: unknown = ''): void => this.print(textOf(value) + EOL);
  printf = (template: string, ...args: unknown[]): void => this.print(format(template, ...args));
  flush = (): void => {};
  close = this.flush;
}

/** `java.util.StringJoiner`. */
export class StringJoiner {
  readonly #parts: string[] = [];
  readonly #join: () => string;

  constructor(separator: string, prefix = '', suffix = '') {
    this.#join = () => prefix + this.#parts.join(separator) + suffix;
  }

  add = (part: unknown): this => (this.#parts.push(textOf(part)), this);
  length = (): number => this.#join().length;

  toString(): string {
    return this.#join();
  }
}
