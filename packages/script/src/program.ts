import type { NameChecker } from './checks/name-checker';

/** Returns the value of a variable that the script did not declare, or undefined if there is no such variable. */
export type Variables = (name: string) => unknown;

/** A compiled script. */
export interface Program {
  /** Runs the script. Returns its result, or null if it has none, or throws a ScriptError. */
  (variables: Variables): unknown;
  /** The text that the offsets of the checker's findings refer to. */
  readonly source: string;
  /** Passes the names that the script uses to `checker`, without running the script. */
  check(checker: NameChecker): void;
}

/** Compiles a script without running it. Throws a ScriptError if `source` is malformed. */
export type Compiler = (source: string) => Program;
