import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { defineKind } from '../plugins/kinds';

/** A compiled Script, ScriptFile or ScriptRef. The languages are implemented in the script package. */
export interface Script {
  readonly name: string;
  /**
   * Runs the script with `bindings`, in addition to `configuration`, `substitutor` and `statusLogger`. Returns its
   * result as a plain value, or undefined if it threw an error. Only the first such error is reported.
   */
  run(bindings: Readonly<Record<string, unknown>>): unknown;
  /**
   * @internal Finds unknown names without running the script. The variables that exist depend on `owner`, the name of
   * the element that runs the script, and for a filter on whether it is context-wide.
   */
  check?(owner: string, contextWide: boolean): ScriptProblem[];
}

/** @internal */
export interface ScriptProblem {
  readonly level: Level;
  readonly message: string;
  readonly position: Position;
}

/** A logger as scripts see it. The script package adds the methods that read its settings. */
export class ScriptLogger {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

export const scriptKind = defineKind<Script>('script');
