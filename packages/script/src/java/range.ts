import { compare, numberOf, textOf, type Closure } from './values';

const MAX_ITEMS = 1_000_000;

/** Groovy's `from..to` and `from..<to`. Any comparable values can be bounds, but only numbers and characters can be listed. */
export class Range {
  readonly #exclusive: boolean;

  constructor(
    readonly from: unknown,
    readonly to: unknown,
    exclusive: boolean,
  ) {
    this.#exclusive = exclusive;
  }

  contains(value: unknown): boolean {
    if (value === null || typeof value !== typeof this.from) return false;
    const toEnd = compare(value, this.to);
    return compare(value, this.from) * toEnd <= 0 && !(this.#exclusive && toEnd === 0);
  }

  containsWithinBounds = this.contains;

  step(size: number, action?: Closure): unknown[] {
    const items = [...this].filter((_, index) => index % size === 0);
    if (action) for (const item of items) action(item);
    return items;
  }

  /** The indexes that this range selects from `length` items. A negative bound counts from the end. */
  indexesIn(length: number): number[] {
    const resolve = (bound: unknown): number => numberOf(bound) + (numberOf(bound) < 0 ? length : 0);
    return [...new Range(resolve(this.from), resolve(this.to), this.#exclusive)] as number[];
  }

  [Symbol.iterator](): Iterator<unknown> {
    const ofCharacters = [this.from, this.to].every((bound) => typeof bound === 'string' && bound.length === 1);
    const position = (bound: unknown): number => (ofCharacters ? String(bound).charCodeAt(0) : numberOf(bound));
    const [from, to] = [position(this.from), position(this.to)];
    const length = Math.abs(to - from) + (this.#exclusive ? 0 : 1);
    if (length > MAX_ITEMS) throw new RangeError(`a range of more than ${MAX_ITEMS} numbers cannot be listed`);
    const numbers = Array.from({ length }, (_, step) => from + (to < from ? -step : step));
    return (ofCharacters ? numbers.map((code) => String.fromCharCode(code)) : numbers).values();
  }

  toString(): string {
    return `${textOf(this.from)}..${this.#exclusive ? '<' : ''}${textOf(this.to)}`;
  }
}
