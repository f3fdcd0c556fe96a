import { isInstance, JavaClass } from '../java/classes';
import { callMethod } from '../java/members';
import { varargs, withArity, type Closure } from '../java/values';
import { compileExpression } from './compile-expression';
import { compileBlock } from './compile-statement';
import type { Declarations } from './declarations';
import type { Of, Parameter } from './syntax-tree';
import type { Code } from './variable-scope';

/** With `hasDelegate`, the closure is the block of `with` or `tap`, and its argument also resolves names. */
export function compileClosure(closure: Of<'closure'>, declarations: Declarations, hasDelegate = false): Code {
  const parameters = (closure.parameters ?? [{ name: 'it' }]).map(({ name, defaultValue, rest }) => ({
    name,
    rest,
    defaultValue: defaultValue && compileExpression(defaultValue, declarations),
  }));
  const body = compileBlock(closure.body, declarations);
  const spreadsList = parameters.filter(({ defaultValue, rest }) => !defaultValue && !rest).length > 1;
  return (outer) => {
    const invoke = withArity(parameters.length, (...given) => {
      const scope = outer.inner();
      const { run } = scope;
      const { at } = run;
      // Groovy spreads a single list argument over several parameters.
      const args = spreadsList ? varargs(given) : given;
      run.step();
      scope.closure = invoke;
      if (hasDelegate) scope.delegate = given[0];
      parameters.forEach(({ name, defaultValue, rest }, index) => {
        const value = rest ? varargs(args.slice(index)) : index < args.length ? args[index] : defaultValue?.(scope);
        scope.declare(name, value ?? null);
      });
      const value = body(scope);
      run.jump = undefined;
      run.at = at;
      return value;
    });
    return invoke;
  };
}

const PRIMITIVE_CLASSES: Readonly<Record<string, string>> = {
  ...{ def: 'Object', boolean: 'Boolean', char: 'String' },
  ...{ int: 'Integer', long: 'Long', short: 'Integer', byte: 'Integer', double: 'Number', float: 'Number' },
};

/** Calls `method` if the arguments fit its parameters, and otherwise the method of the same name that was defined earlier. */
export function overload(parameters: readonly Parameter[], method: Closure, earlier: Closure): Closure {
  const required = parameters.filter(({ defaultValue, rest }) => !defaultValue && !rest).length;
  const fits = (value: unknown, index: number): boolean => {
    const parameter = parameters[index];
    if (!parameter) return parameters.at(-1)?.rest ?? false;
    const type = parameter.type ?? 'def';
    return value === null || isInstance(value, PRIMITIVE_CLASSES[type] ?? type);
  };
  return (...args) => (args.length >= required && args.every(fits) ? method : earlier)(...args);
}

/** `target::name` and `target.&name`. On a class, the name is a static method, or else a method of the first argument. */
export function methodReference(target: unknown, name: string): Closure {
  const arity = name.startsWith('compare') ? 2 : 1;
  if (!(target instanceof JavaClass) || Object.hasOwn(target.statics, name))
    return withArity(arity, (...args) => callMethod(target, name, args));
  const isClassMethod = name === 'isInstance';
  return withArity(arity, (first, ...rest) =>
    isClassMethod ? callMethod(target, name, [first]) : callMethod(first, name, rest),
  );
}
