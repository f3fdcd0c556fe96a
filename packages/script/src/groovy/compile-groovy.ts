import { causeOf } from '@decaflog/core/status';
import type { Program } from '../program';
import { ScriptError } from '../script-error';
import { compileBlock } from './compile-statement';
import { tokenize } from './lexer';
import { parseStatements } from './parse-statement';
import { Run, Scope } from './scope';
import { TokenReader } from './token-reader';
import { Unit } from './unit';

/** Without `interpolate`, strings are Java's, which makes it fit for BeanShell too. */
export function compileGroovy(text: string, interpolate = true): Program {
  const source = text.replace(/\r\n?/g, '\n');
  const statements = parseStatements(new TokenReader(source, tokenize(source, interpolate)));
  // A method may be called above its definition.
  const methods = statements.filter(({ kind }) => kind === 'method');
  const rest = statements.filter(({ kind }) => kind !== 'method' && kind !== 'import');
  const code = compileBlock([...methods, ...rest], new Unit(source, statements), true);
  return (variables) => {
    const run = new Run(variables);
    try {
      return code(new Scope(run));
    } catch (error) {
      throw ScriptError.at(source, run.at, causeOf(error));
    }
  };
}
