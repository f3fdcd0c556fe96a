const MAX_NESTING = 100;

/** Whether one of the comma-separated expressions, such as `prod & !(eu | us)`, is true. Throws if one is malformed. */
export function matchesProfiles(expressions: string, active: readonly string[]): boolean {
  return expressions
    .split(',')
    .map((expression) => evaluate(expression, active))
    .includes(true);
}

function evaluate(expression: string, active: readonly string[]): boolean {
  const tokens = expression
    .split(/([()&|!])/)
    .map((token) => token.trim())
    .filter(Boolean);
  let next = 0;
  const malformed = (cause: string): Error => new Error(`the profile expression "${expression.trim()}" ${cause}`);

  const operand = (depth: number): boolean => {
    const token = tokens[next++];
    if (depth > MAX_NESTING) throw malformed(`is nested deeper than the limit of ${MAX_NESTING}`);
    if (token === '!') return !operand(depth + 1);
    if (token === undefined || '&|)'.includes(token)) throw malformed('lacks a profile name');
    if (token !== '(') return active.includes(token);
    const value = series(depth + 1);
    // Spring accepts a missing closing parenthesis at the end of the expression.
    if (next < tokens.length && tokens[next++] !== ')') throw malformed('lacks an operator');
    return value;
  };
  const series = (depth: number): boolean => {
    const values = [operand(depth)];
    const operator = tokens[next];
    while (tokens[next] === '&' || tokens[next] === '|') {
      if (tokens[next++] !== operator) throw malformed('mixes & and | without parentheses');
      values.push(operand(depth));
    }
    return operator === '&' ? !values.includes(false) : values.includes(true);
  };

  const value = series(0);
  if (next < tokens.length) throw malformed(`has a stray "${tokens[next]}"`);
  return value;
}
