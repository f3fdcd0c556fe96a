/** Grants at most `size` requests in any span of `millis`. Times come from a monotonic clock. */
export class RateLimiter {
  /** When each grant comes back: a ring, which grows up to `size` only as it is used. */
  readonly #returns: number[] = [];
  #oldest = 0;

  constructor(
    private readonly size: number,
    private readonly millis: number,
  ) {}

  take(now: number): boolean {
    const returns = this.#returns;
    if (returns.length < this.size) returns.push(now + this.millis);
    else if (this.size > 0 && returns[this.#oldest]! <= now) {
      returns[this.#oldest] = now + this.millis;
      this.#oldest = (this.#oldest + 1) % this.size;
    } else return false;
    return true;
  }

  left(now: number): number {
    return this.#returns.reduce((left, time) => (time > now ? left - 1 : left), this.size);
  }
}
