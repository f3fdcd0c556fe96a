import { defineKind } from '../plugins/kinds';

/** A compiled Script, ScriptFile or ScriptRef. The languages live in the script package. */
export interface Script {
  readonly name: string;
  /**
   * Runs it with `bindings`, beside `configuration`, `substitutor` and `statusLogger`. Gives the script's result as a
   * plain value, or undefined if it threw, which is reported once.
   */
  run(bindings: Readonly<Record<string, unknown>>): unknown;
}

export const scriptKind = defineKind<Script>('script');
