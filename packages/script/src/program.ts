/** The value of a variable that a script did not declare; undefined if there is none. */
export type Variables = (name: string) => unknown;

/** A compiled script. It gives its result, null for none, or throws a ScriptError. */
export type Program = (variables: Variables) => unknown;

/** Runs nothing. Throws a ScriptError if `source` is malformed. */
export type Compiler = (source: string) => Program;
