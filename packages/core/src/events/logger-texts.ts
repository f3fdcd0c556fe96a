// Caches the strings that layouts make from a logger's name and a level, such as `INFO  c.a.Orders`. The cache is
// stored with the logger, because in an application with many loggers a lookup by name causes several CPU cache misses.
// Entries never go stale: a logger's name does not change, and each compiled formatter has a new id.

import type { Level } from '../levels/level';

/**
 * When a logger has this many entries, it drops them all. That also frees the entries of layouts that a reload
 * replaced.
 */
export const MAX_LOGGER_TEXTS = 16;

/** The cached strings of one logger, as a linked list with the newest entry first. */
export class LoggerTexts {
  #formatterId = 0;
  #level: Level | undefined;
  #text = '';
  #next: LoggerTexts | undefined;

  /** `formatterId` is a positive number that identifies one compiled formatter. */
  find(formatterId: number, level: Level): string | undefined {
    return this.#formatterId === formatterId && this.#level === level
      ? this.#text
      : this.#next?.find(formatterId, level);
  }

  add(formatterId: number, level: Level, text: string): void {
    if (this.#size >= MAX_LOGGER_TEXTS) this.#next = undefined;
    else if (this.#formatterId !== 0)
      this.#next = new LoggerTexts().#set(this.#formatterId, this.#level, this.#text, this.#next);
    this.#set(formatterId, level, text, this.#next);
  }

  get #size(): number {
    return this.#next === undefined ? 1 : 1 + this.#next.#size;
  }

  #set(formatterId: number, level: Level | undefined, text: string, next: LoggerTexts | undefined): this {
    this.#formatterId = formatterId;
    this.#level = level;
    this.#text = text;
    this.#next = next;
    return this;
  }
}
