import { compare, numberOf } from './values';

const MAX_ITEMS = 1_000_000;

/** Groovy's `from..to` and `from..<to`. Anything comparable may bound it, but only numbers can be listed. */
export class Range {
  constructor(
    readonly from: unknown,
    readonly to: unknown,
    private readonly exclusive: boolean,
  ) {}

  contains(value: unknown): boolean {
    if (value === null || typeof value !== typeof this.from) return false;
    const toEnd = compare(value, this.to);
    return compare(value, this.from) * toEnd <= 0 && !(this.exclusive && toEnd === 0);
  }

  /** The places that it selects among `length` items. A negative bound counts from the end. */
  indices(length: number): number[] {
    const place = (bound: unknown): number => numberOf(bound) + (numberOf(bound) < 0 ? length : 0);
    return [...new Range(place(this.from), place(this.to), this.exclusive)];
  }

  [Symbol.iterator](): Iterator<number> {
    const [from, to] = [numberOf(this.from), numberOf(this.to)];
    const length = Math.abs(to - from) + (this.exclusive ? 0 : 1);
    if (length > MAX_ITEMS) throw new RangeError(`a range of more than ${MAX_ITEMS} numbers cannot be listed`);
    return Array.from({ length }, (_, step) => from + (to < from ? -step : step)).values();
  }

  toString(): string {
    return `${this.from}..${this.exclusive ? '<' : ''}${this.to}`;
  }
}
