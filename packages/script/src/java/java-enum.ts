import { javaError, type Statics } from './values';

/** A constant of a Java enum. */
export class JavaEnum {
  readonly #name: string;
  readonly #ordinal: number;

  constructor(name: string, ordinal: number) {
    this.#name = name;
    this.#ordinal = ordinal;
  }

  name = (): string => this.#name;
  ordinal = (): number => this.#ordinal;
  compareTo = (other: JavaEnum): number => this.#ordinal - other.ordinal();

  toString(): string {
    return this.#name;
  }
}

/** The static members of an enum: its constants, `values` and `valueOf`. */
export function enumStatics(constants: readonly JavaEnum[]): Statics {
  const valueOf = (name: string): JavaEnum => {
    const found = constants.find((constant) => constant.name() === name);
    if (!found) throw javaError('IllegalArgumentException', `there is no constant "${name}"`);
    return found;
  };
  const byName = Object.fromEntries(constants.map((constant) => [constant.name(), constant]));
  return { ...byName, values: () => [...constants], valueOf };
}
