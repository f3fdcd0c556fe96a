import { causeOf } from '@decaflog/core/status';
import type { NameChecker } from '../checks/name-checker';
import type { Program, Variables } from '../program';
import { ScriptError } from '../script-error';
import { checkGroovy } from './check-groovy';
import { compileBlock } from './compile-statement';
import { tokenize } from './lexer';
import { parseStatements } from './parse-statement';
import { Execution, VariableScope } from './variable-scope';
import { TokenReader } from './token-reader';
import { Declarations } from './declarations';

/** Without `interpolate`, a `$` in a string is plain text as in Java, which is what BeanShell scripts need. */
export function compileGroovy(text: string, interpolate = true): Program {
  const source = text.replace(/\r\n?/g, '\n');
  const statements = parseStatements(new TokenReader(source, tokenize(source, interpolate)));
  // Methods are defined first, because a script may call a method above its definition.
  const methods = statements.filter(({ kind }) => kind === 'method');
  const rest = statements.filter(({ kind }) => kind !== 'method' && kind !== 'import');
  const declarations = new Declarations(source, statements);
  const code = compileBlock([...methods, ...rest], declarations, true);
  const run = (variables: Variables): unknown => {
    const execution = new Execution(variables);
    try {
      return code(new VariableScope(execution));
    } catch (error) {
      throw ScriptError.at(source, execution.at, causeOf(error));
    }
  };
  return Object.assign(run, {
    source,
    check: (checker: NameChecker) => checkGroovy(statements, declarations, checker),
  });
}
