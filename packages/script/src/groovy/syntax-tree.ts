/** `at` is an offset in the source. A type is its name as written, without type arguments; any array is `List`. */
export type Expression =
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'template'; parts: Expression[] }
  | { kind: 'name'; name: string; at: number }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'map'; entries: [Expression, Expression][] }
  | { kind: 'range'; from: Expression; to: Expression; exclusive: boolean }
  | { kind: 'closure'; parameters: Parameter[] | undefined; body: Statement[] }
  | { kind: 'property'; target: Expression; name: Expression; access: Access }
  | { kind: 'index'; target: Expression; index: Expression }
  | { kind: 'method'; target: Expression; name: Expression; access: Access; args: Expression[] }
  | { kind: 'call'; callee: Expression; args: Expression[] }
  | { kind: 'new'; type: string; args: Expression[]; at: number }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'typed'; operator: 'instanceof' | '!instanceof' | 'as'; operand: Expression; type: string }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'assign'; target: Assignable; operator: string | undefined; value: Expression; givesOld?: boolean }
  | { kind: 'switch'; subject: Expression; cases: Case[] };

export type Of<K extends Expression['kind']> = Extract<Expression, { kind: K }>;
export type Assignable = Of<'name' | 'property' | 'index'>;
export type Access = '.' | '?.' | '*.';

export interface Parameter {
  name: string;
  fallback: Expression | undefined;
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

export type Statement = { at: number } & (
  | { kind: 'expression'; value: Expression }
  | { kind: 'declare'; type: string | undefined; variables: [string, Expression | undefined][] }
  | { kind: 'unpack'; names: string[]; value: Expression }
  | { kind: 'method'; name: string; closure: Of<'closure'> }
  | { kind: 'if'; test: Expression; then: Statement[]; otherwise: Statement[] }
  | { kind: 'loop'; setup: Statement[]; test: Expression; steps: Expression[]; body: Statement[]; bodyFirst: boolean }
  | { kind: 'each'; name: string; items: Expression; body: Statement[] }
  | { kind: 'try'; body: Statement[]; catches: Catch[]; cleanup: Statement[] }
  | { kind: 'return' | 'throw' | 'assert'; value: Expression }
  | { kind: 'break' | 'continue' }
  | { kind: 'import'; path: string; alias: string; member: boolean }
);

export const literal = (value: Of<'literal'>['value']): Expression => ({ kind: 'literal', value });
