import { isTrue, javaError, requireNonNull, textOf, type Closure } from './values';

/** `java.util.stream.Stream`. It is evaluated eagerly, so it is an array with additional methods. */
export class Stream extends Array<unknown> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

/** `java.util.Optional` and its variants for numbers. */
export class Optional {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value ?? null;
  }

  isPresent = (): boolean => this.#value !== null;
  isEmpty = (): boolean => this.#value === null;
  asBoolean = this.isPresent;
  get = (): unknown => this.orElseThrow();
  getAsInt = this.get;
  getAsLong = this.get;
  getAsDouble = this.get;
  orElse = (other: unknown): unknown => this.#value ?? other;
  orElseGet = (supply: Closure): unknown => this.#value ?? supply();
  or = (supply: Closure): unknown => (this.isPresent() ? this : supply());
  map = (map: Closure): Optional => (this.isPresent() ? new Optional(map(this.#value)) : this);
  flatMap = (map: Closure): unknown => (this.isPresent() ? requireNonNull(map(this.#value)) : this);
  filter = (test: Closure): Optional => this.map((value) => (isTrue(test(value)) ? value : null));
  ifPresent = (action: Closure): void => void this.map(action);
  ifPresentOrElse = (action: Closure, other: Closure): void => void (this.isPresent() ? action(this.#value) : other());
  stream = (): Stream => Stream.from(this.isPresent() ? [this.#value] : []);

  orElseThrow(create?: Closure): unknown {
    if (this.isPresent()) return this.#value;
    throw create ? create() : javaError('NoSuchElementException', 'the Optional has no value');
  }

  toString(): string {
    return this.isPresent() ? `Optional[${textOf(this.#value)}]` : 'Optional.empty';
  }
}
