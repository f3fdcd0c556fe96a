import { convert } from '../java/classes';
import type { Closure } from '../java/values';
import type { Variables } from '../program';

/** A run is limited to this many loop iterations and calls, so that an endless loop cannot block the service. */
const MAX_STEPS = 5_000_000;

/** A script cannot catch this error. */
export class TooManySteps extends Error {}

/** The state of one run of a script. */
export class Execution {
  /** The offset of the statement that is running. */
  at = 0;
  /** Set while a `return`, `yield`, `break` or `continue` is leaving the enclosing blocks. */
  jump: 'return' | 'yield' | 'break' | 'continue' | undefined;
  /** The label of the loop that the `break` or `continue` refers to. */
  label: string | undefined;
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
export class VariableScope {
  #variables: Map<string, Variable> | undefined;
  /** Set in the block of `with` or `tap`, where names also refer to the members of this object. */
  delegate: unknown;
  /** Set in the body of a closure. */
  closure: Closure | undefined;

  constructor(
    readonly run: Execution,
    private readonly outer?: VariableScope,
  ) {}

  /** The objects of the enclosing `with` and `tap` blocks, the innermost first. */
  delegates(): unknown[] {
    return [...(this.delegate === undefined ? [] : [this.delegate]), ...(this.outer?.delegates() ?? [])];
  }

  enclosingClosure(): Closure | undefined {
    return this.closure ?? this.outer?.enclosingClosure();
  }

  isDeclared(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  inner(): VariableScope {
    return new VariableScope(this.run, this);
  }

  declare(name: string, value: unknown, type?: string): unknown {
    const variable = { value: type ? convert(value, type) : value, type };
    (this.#variables ??= new Map()).set(name, variable);
    return variable.value;
  }

  /** Returns undefined if there is no such variable. */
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

/** A compiled expression or statement. The value of a script's last statement is the script's result. */
export type Code = (scope: VariableScope) => unknown;
