import { convert } from '../java/classes';
import type { Variables } from '../program';

/** One run may take this many loop turns and calls, so that an endless loop cannot stop the service. */
export const MAX_STEPS = 5_000_000;

/** A script's `catch` does not stop it. */
export class TooManySteps extends Error {}

/** The state of one run of a script. */
export class Run {
  /** The offset of the statement that is running. */
  at = 0;
  /** Set while a `return`, `break` or `continue` is on its way out. */
  jump: 'return' | 'break' | 'continue' | undefined;
  /** Variables that were assigned without a declaration. */
  readonly globals = new Map<string, unknown>();
  #steps = 0;

  constructor(readonly variables: Variables) {}

  step(): void {
    if (++this.#steps > MAX_STEPS) throw new TooManySteps(`it was stopped after ${MAX_STEPS} loop turns and calls`);
  }
}

interface Variable {
  value: unknown;
  readonly type: string | undefined;
}

/** The variables of one block. */
export class Scope {
  #variables: Map<string, Variable> | undefined;

  constructor(
    readonly run: Run,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.run, this);
  }

  declare(name: string, value: unknown, type?: string): unknown {
    const variable = { value: type ? convert(value, type) : value, type };
    (this.#variables ??= new Map()).set(name, variable);
    return variable.value;
  }

  /** Undefined if there is no such variable. */
  get(name: string): unknown {
    const variable = this.#find(name);
    if (variable) return variable.value;
    const { globals, variables } = this.run;
    return globals.has(name) ? globals.get(name) : variables(name);
  }

  set(name: string, value: unknown): void {
    const variable = this.#find(name);
    if (variable) variable.value = variable.type ? convert(value, variable.type) : value;
    else this.run.globals.set(name, value);
  }

  #find(name: string): Variable | undefined {
    return this.#variables?.get(name) ?? (this.outer && this.outer.#find(name));
  }
}

/** A compiled expression or statement. A statement's value is what a script that ends with it gives. */
export type Code = (scope: Scope) => unknown;
