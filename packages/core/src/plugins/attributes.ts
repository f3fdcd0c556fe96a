import { Level } from '../levels/level';
import { didYouMean } from '../status/did-you-mean';

export interface AttributeSpec<T> {
  /**
   * The type's name in the docs and the schema: `text`, `integer`, `number`, `boolean`, `level`, `choice`, or your own.
   */
  readonly type: string;
  readonly description: string;
  /**
   * Converts the attribute's string. For an invalid one, either throw an Error that says what is wrong, and the default
   * is used, or call `warn` and return a corrected value.
   */
  readonly parse: (text: string, warn: (message: string) => void) => T;
  readonly choices?: readonly string[];
  readonly fallback?: T;
  readonly required?: boolean;
  readonly aliases?: readonly string[];
  readonly verbatim?: boolean;
  readonly content?: boolean;
  readonly secret?: boolean;
  /** @internal */
  readonly extension?: boolean;
  /** @internal */
  readonly extensionValues?: { readonly pattern: RegExp; readonly what: string };
}

/** The declaration of an attribute. `T` is the type of the value that `create` receives. */
export class Attribute<T> {
  constructor(readonly spec: AttributeSpec<T>) {}

  default(fallback: Exclude<T, undefined>): Attribute<Exclude<T, undefined>> {
    return this.#with({ fallback });
  }

  /** Makes the attribute mandatory. An element without it is reported and left out. */
  required(): Attribute<Exclude<T, undefined>> {
    return this.#with({ required: true });
  }

  /** Adds other names that a configuration may use for the attribute. */
  alias(...aliases: string[]): Attribute<T> {
    return this.#with({ aliases });
  }

  /** Passes the value as it is written, without resolving `${…}`. */
  verbatim(): Attribute<T> {
    return this.#with({ verbatim: true });
  }

  /** Lets the element's text content give the value, as in `<Property name="a">value</Property>`. */
  orContent(): Attribute<T> {
    return this.#with({ content: true });
  }

  /** Keeps the value out of status messages and the output of the `decaflog` command. */
  secret(): Attribute<T> {
    return this.#with({ secret: true });
  }

  /** @internal Marks an attribute that decaflog adds to an element that Java has. */
  extension(): Attribute<T> {
    return this.#with({ extension: true });
  }

  /** @internal Marks the values that only decaflog accepts. `what` names them in messages, such as `a PEM store`. */
  extensionValues(pattern: RegExp, what: string): Attribute<T> {
    return this.#with({ extensionValues: { pattern, what } });
  }

  #with<U>(changes: Partial<AttributeSpec<unknown>>): Attribute<U> {
    return new Attribute({ ...this.spec, ...changes } as AttributeSpec<U>);
  }
}

/** Declares an attribute of your own type. `parse` converts its string, and throws if the string is invalid. */
export function custom<T>(
  type: string,
  description: string,
  parse: AttributeSpec<T>['parse'],
): Attribute<T | undefined> {
  return new Attribute<T | undefined>({ type, description, parse });
}

export function text(description: string): Attribute<string | undefined> {
  return custom('text', description, (value) => value);
}

export function integer(description: string): Attribute<number | undefined> {
  return custom('integer', description, (value) => {
    if (!/^[+-]?\d+$/.test(value.trim())) throw new Error('it is not a whole number');
    return Number(value);
  });
}

export function decimal(description: string): Attribute<number | undefined> {
  return custom('number', description, (value) => {
    const number = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(value.trim());
    if (!number) throw new Error('it is not a number');
    return Number(number[1]);
  });
}

/**
 * Declares a boolean attribute. `other` is the value of a word that is neither true nor false, which varies in Log4j.
 */
export function flag(description: string, other = false): Attribute<boolean | undefined> {
  return custom('boolean', description, (value, warn) => {
    const word = value.trim().toLowerCase();
    if (word === 'true' || word === 'false') return word === 'true';
    warn(`it is neither true nor false, and counts as ${other}`);
    return other;
  });
}

export function level(description: string): Attribute<Level | undefined> {
  return custom('level', description, (value) => {
    const found = Level.toLevel(value, undefined);
    if (found) return found;
    throw new Error(`it is not a level${didYouMean(value, Level.values().map(String))}`);
  });
}

/** Declares an attribute whose value is one of `choices`, in any letter case. */
export function oneOf<const T extends string>(choices: readonly T[], description: string): Attribute<T | undefined> {
  const parse = (value: string): T => {
    const found = choices.find((choice) => choice.toLowerCase() === value.trim().toLowerCase());
    if (found !== undefined) return found;
    throw new Error(`it is not one of ${choices.join(', ')}${didYouMean(value, choices)}`);
  };
  return new Attribute<T | undefined>({ type: 'choice', description, choices, parse });
}

/** Declares a Log4j attribute that cannot work in Node. Using it logs a warning with `reason`, a lower-case clause. */
export function unsupported(reason: string): Attribute<undefined> {
  return custom('unsupported', `Has no effect: ${reason}`, (_, warn) => void warn(`it has no effect: ${reason}`));
}

/** Declares a Log4j attribute that only tunes the JVM and changes no output. Using it is reported at INFO. */
export function needless(reason: string): Attribute<undefined> {
  return custom('needless', `Not needed: ${reason}`, () => undefined);
}
