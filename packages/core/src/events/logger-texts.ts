import type { Level } from '../levels/level';

/** Past this many texts, a logger forgets them all, and with them those of layouts that a reload has replaced. */
export const MAX_LOGGER_TEXTS = 16;

/**
 * The texts that layouts have made of one logger's name and a level. They travel with the logger, because among many
 * loggers a lookup by name misses the processor's cache several times. It is a list whose head holds the newest.
 */
export class LoggerTexts {
  #maker = 0;
  #level: Level | undefined;
  #text = '';
  #next: LoggerTexts | undefined;

  /** `maker` is a number above 0 that stands for one formatter. */
  find(maker: number, level: Level): string | undefined {
    return this.#maker === maker && this.#level === level ? this.#text : this.#next?.find(maker, level);
  }

  add(maker: number, level: Level, text: string): void {
    if (this.#size >= MAX_LOGGER_TEXTS) this.#next = undefined;
    else if (this.#maker !== 0) this.#next = new LoggerTexts().#set(this.#maker, this.#level, this.#text, this.#next);
    this.#set(maker, level, text, this.#next);
  }

  get #size(): number {
    return this.#next === undefined ? 1 : 1 + this.#next.#size;
  }

  #set(maker: number, level: Level | undefined, text: string, next: LoggerTexts | undefined): this {
    this.#maker = maker;
    this.#level = level;
    this.#text = text;
    this.#next = next;
    return this;
  }
}
