import { javaError } from './values';

const MULTIPLIER = 0x5deece66dn;

/** `java.util.Random`. It uses the generator that Java specifies, so a seed gives the same numbers as in Java. */
export class Random {
  #state = 0n;

  constructor(seed = Math.floor(Math.random() * 2 ** 48)) {
    this.setSeed(seed);
  }

  setSeed(seed: number): void {
    this.#state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
  }

  /** Takes no argument, an upper bound, or a lower and an upper bound. The upper bound is exclusive. */
  nextInt(first?: number, second?: number): number {
    if (first === undefined) return this.#next(32) | 0;
    const [origin, size] = second === undefined ? [0, first] : [first, second - first];
    if (size <= 0) throw javaError('IllegalArgumentException', 'the bound must be greater than the origin');
    const isPowerOfTwo = (size & (size - 1)) === 0;
    if (isPowerOfTwo && second !== undefined) return origin + (this.#next(32) & (size - 1));
    if (isPowerOfTwo) return Math.floor((this.#next(31) / 2 ** 31) * size);
    for (;;) {
      // Values from the last, incomplete block would make small results more likely.
      const bits = this.#next(31);
      if (bits - (bits % size) + size <= 2 ** 31) return origin + (bits % size);
    }
  }

  nextLong(first?: number, second?: number): number {
    return first === undefined ? this.nextInt() * 2 ** 32 + this.nextInt() : Math.floor(this.nextDouble(first, second));
  }

  nextDouble(first = 1, second?: number): number {
    const fraction = (this.#next(26) * 2 ** 27 + this.#next(27)) / 2 ** 53;
    return second === undefined ? fraction * first : first + fraction * (second - first);
  }

  nextFloat(): number {
    return this.#next(24) / 2 ** 24;
  }

  nextBoolean(): boolean {
    return this.#next(1) !== 0;
  }

  #next(bits: number): number {
    this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 11n);
    return Number(this.#state >> BigInt(48 - bits));
  }
}
