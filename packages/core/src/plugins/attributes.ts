import { Level } from '../levels/level';
import { didYouMean } from '../status/did-you-mean';

export interface AttributeSpec<T> {
  /** For docs and the schema: `text`, `integer`, `number`, `boolean`, `level`, `choice`, or a name of your own. */
  readonly type: string;
  readonly description: string;
  /** Throws an Error that says what is wrong, and then the default holds; or mends the value and calls `warn`. */
  readonly parse: (text: string, warn: (message: string) => void) => T;
  readonly choices?: readonly string[];
  readonly fallback?: T;
  readonly required?: boolean;
  readonly aliases?: readonly string[];
  readonly verbatim?: boolean;
  readonly content?: boolean;
  readonly secret?: boolean;
}

/** The declaration of an attribute, which gives `create` a `T`. */
export class Attribute<T> {
  constructor(readonly spec: AttributeSpec<T>) {}

  default(fallback: Exclude<T, undefined>): Attribute<Exclude<T, undefined>> {
    return this.#with({ fallback });
  }

  /** Without it, the element is left out with an error. */
  required(): Attribute<Exclude<T, undefined>> {
    return this.#with({ required: true });
  }

  /** Other names that a file may use. */
  alias(...aliases: string[]): Attribute<T> {
    return this.#with({ aliases });
  }

  /** `${…}` is left as written. */
  verbatim(): Attribute<T> {
    return this.#with({ verbatim: true });
  }

  /** The element's own text may give the value. */
  orContent(): Attribute<T> {
    return this.#with({ content: true });
  }

  /** The value is never shown in a message. */
  secret(): Attribute<T> {
    return this.#with({ secret: true });
  }

  #with<U>(changes: Partial<AttributeSpec<unknown>>): Attribute<U> {
    return new Attribute({ ...this.spec, ...changes } as AttributeSpec<U>);
  }
}

/** An attribute of a type of your own. */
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

/** `other` is what Log4j makes of a word that is neither true nor false, which is false for most attributes. */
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

/** One of these words, in any letter case. */
export function oneOf<const T extends string>(choices: readonly T[], description: string): Attribute<T | undefined> {
  const parse = (value: string): T => {
    const found = choices.find((choice) => choice.toLowerCase() === value.trim().toLowerCase());
    if (found !== undefined) return found;
    throw new Error(`it is not one of ${choices.join(', ')}${didYouMean(value, choices)}`);
  };
  return new Attribute<T | undefined>({ type: 'choice', description, choices, parse });
}

/** An attribute of Log4j's that cannot work here. Setting it gives a warning with `reason`, a lower-case clause. */
export function unsupported(reason: string): Attribute<undefined> {
  return custom('unsupported', `Has no effect: ${reason}`, (_, warn) => void warn(`it has no effect: ${reason}`));
}

/** An attribute that tunes the JVM and changes no output. Setting it is reported at INFO only. */
export function needless(reason: string): Attribute<undefined> {
  return custom('needless', `Not needed: ${reason}`, () => undefined);
}
