/** Holds the latest `capacity` items. */
export class CyclicBuffer<T> {
  #items: T[] = [];
  #oldest = 0;

  constructor(readonly capacity: number) {}

  add(item: T): void {
    if (this.#items.length < this.capacity) return void this.#items.push(item);
    this.#items[this.#oldest] = item;
    this.#oldest = (this.#oldest + 1) % this.capacity;
  }

  /** Empties the buffer and returns its items, oldest first. */
  takeAll(): T[] {
    const all = [...this.#items.slice(this.#oldest), ...this.#items.slice(0, this.#oldest)];
    this.#items = [];
    this.#oldest = 0;
    return all;
  }
}
