/** Issues at most `size` permits in any period of `millis`. Times must come from a monotonic clock. */
export class RateLimiter {
  /**
   * The time at which each permit becomes available again. This ring buffer grows to `size` only as permits are used.
   */
  readonly #expiries: number[] = [];
  #oldest = 0;

  constructor(
    private readonly size: number,
    private readonly millis: number,
  ) {}

  take(now: number): boolean {
    const expiries = this.#expiries;
    if (expiries.length < this.size) expiries.push(now + this.millis);
    else if (this.size > 0 && expiries[this.#oldest]! <= now) {
      expiries[this.#oldest] = now + this.millis;
      this.#oldest = (this.#oldest + 1) % this.size;
    } else return false;
    return true;
  }

  left(now: number): number {
    return this.#expiries.reduce((left, time) => (time > now ? left - 1 : left), this.size);
  }
}
