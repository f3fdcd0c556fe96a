/** `at` is an offset in the source. A type is its name as written, without type arguments. Every array type is `List`. */
export type Expression =
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'template'; parts: Expression[]; at: number }
  | { kind: 'name'; name: string; at: number }
  | { kind: 'list'; items: Expression[] }
  /** An entry without a key is `*: map`. */
  | { kind: 'map'; entries: [Expression | undefined, Expression][] }
  | { kind: 'spread'; items: Expression }
  | { kind: 'array'; type: string; length: Expression }
  | { kind: 'reference'; target: Expression | undefined; name: string }
  | { kind: 'range'; from: Expression; to: Expression; exclusive: boolean }
  | { kind: 'closure'; parameters: Parameter[] | undefined; body: Statement[] }
  | { kind: 'property'; target: Expression; name: Expression; access: Access; at: number }
  | { kind: 'index'; target: Expression; index: Expression; safe: boolean }
  | { kind: 'method'; target: Expression; name: Expression; access: Access; args: Expression[]; at: number }
  | { kind: 'call'; callee: Expression; args: Expression[] }
  | { kind: 'new'; type: string; args: Expression[]; at: number }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'typed'; operator: 'instanceof' | '!instanceof' | 'as'; operand: Expression; type: string }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'assign'; target: Assignable; operator: string | undefined; value: Expression; returnsOldValue?: boolean }
  | { kind: 'switch'; subject: Expression; cases: Case[] };

export type Of<K extends Expression['kind']> = Extract<Expression, { kind: K }>;
export type Assignable = Of<'name' | 'property' | 'index'>;
export type Access = '.' | '?.' | '*.';

export interface Parameter {
  name: string;
  defaultValue?: Expression | undefined;
  type?: string | undefined;
  /** `String... words` takes the remaining arguments. */
  rest?: boolean;
}

export interface Case {
  /** Undefined for `default`. */
  tests: Expression[] | undefined;
  body: Statement[];
  fallsThrough: boolean;
}

export interface Catch {
  /** Empty if it catches everything. */
  types: string[];
  name: string;
  body: Statement[];
}

export type Statement = { at: number; label?: string } & (
  | { kind: 'expression'; value: Expression }
  | { kind: 'declare'; type: string | undefined; variables: [string, Expression | undefined][]; field?: boolean }
  | { kind: 'unpack'; names: string[]; value: Expression; declares: boolean }
  | { kind: 'method'; name: string; closure: Of<'closure'> }
  | { kind: 'if'; test: Expression; then: Statement[]; otherwise: Statement[] }
  | { kind: 'loop'; setup: Statement[]; test: Expression; steps: Expression[]; body: Statement[]; bodyFirst: boolean }
  | { kind: 'each'; name: string; items: Expression; body: Statement[] }
  | { kind: 'try'; body: Statement[]; catches: Catch[]; cleanup: Statement[] }
  | { kind: 'return' | 'yield' | 'throw' | 'assert'; value: Expression }
  | { kind: 'break' | 'continue'; target: string | undefined }
  | { kind: 'import'; path: string; alias: string; member: boolean }
);

export const literal = (value: Of<'literal'>['value']): Expression => ({ kind: 'literal', value });

/** The closure of `value.with { … }` or `value.tap { … }`. Inside it, names also refer to the members of the value. */
export function delegatingBlock({ name, args }: Of<'method'>): Of<'closure'> | undefined {
  const delegates = name.kind === 'literal' && (name.value === 'with' || name.value === 'tap') && args.length === 1;
  return delegates && args[0]!.kind === 'closure' ? args[0] : undefined;
}
