import type * as Acorn from 'acorn';
import { lazyModule } from '@decaflog/core/environment';

const loadAcorn = lazyModule('acorn', () => require('acorn') as typeof Acorn);

/** The names under which translated code finds its helper functions. */
export const HELPERS = { values: '$decaflogValues', length: '$decaflogLength' };

/** The internals of Acorn's parser that its plugins override. Acorn's types do not declare them. */
interface ParserInternals {
  readonly type: Acorn.TokenType;
  readonly start: number;
  readonly end: number;
  readonly lastTokEnd: number;
  readonly input: string;
  next(): void;
  parseForStatement(node: Acorn.Node): Acorn.ForInStatement;
  parseFunctionBody(node: Acorn.Function, isArrow: boolean, ...rest: unknown[]): void;
  parseBindingAtom(): Acorn.Pattern;
  parseExpression(): Acorn.Expression;
  parseCatchClauseParam(): Acorn.Pattern;
  parse(): Acorn.Program;
}

/** Replaces the source from `start` to `end`. */
type Edit = readonly [start: number, end: number, text: string];

/** The nodes directly below `node`. */
export const childrenOf = (node: Acorn.AnyNode): Acorn.AnyNode[] =>
  Object.values(node)
    .flat()
    .filter((child) => typeof (child as Acorn.Node | null)?.type === 'string');

/** Parses JavaScript with the extensions of Rhino and Nashorn, and records the edits that remove them. */
function parse(source: string, edits: Edit[]): Acorn.Program {
  const { Parser, tokTypes } = loadAcorn();
  const Base = Parser as unknown as new (options: Acorn.Options, input: string) => ParserInternals;
  class JvmParser extends Base {
    #hasCondition = false;

    /** `for each (item in values)`, and Rhino's `for (item in Iterator(values))`. */
    override parseForStatement(node: Acorn.Node): Acorn.ForInStatement {
      const isForEach = /^\s+each\b/.test(this.input.slice(this.end));
      if (isForEach) {
        // The base method skips one token, which it expects to be `for`.
        this.next();
        edits.push([this.start, this.end, '']);
      }
      const loop = super.parseForStatement(node);
      if (loop.type !== 'ForInStatement') return loop;
      const { start } = loop.right;
      const hasIterator = this.input.startsWith('Iterator(', start);
      if (!isForEach && !hasIterator) return loop;
      const keyword = loop.left.end + this.input.slice(loop.left.end).search(/\bin\b/);
      edits.push(
        [keyword, keyword + 2, 'of'],
        [start, start + (hasIterator ? 'Iterator'.length : 0), `${HELPERS.values}(`],
      );
      edits.push([loop.right.end, loop.right.end, ')']);
      return loop;
    }

    /** `catch (e if condition)`, as the only `catch` clause. */
    override parseCatchClauseParam(): Acorn.Pattern {
      const name = /^([\w$]+)\s+if\b/.exec(this.input.slice(this.start))?.[1];
      if (name === undefined) return super.parseCatchClauseParam();
      this.#hasCondition = true;
      const parameter = super.parseCatchClauseParam();
      const condition = this.input.slice(parameter.end, this.lastTokEnd - 1).replace(/\bif\b/, '');
      edits.push([parameter.end, this.lastTokEnd, ')'], [this.end, this.end, ` if (!(${condition})) throw ${name};`]);
      return parameter;
    }

    override parseBindingAtom(): Acorn.Pattern {
      const pattern = super.parseBindingAtom();
      if (!this.#hasCondition) return pattern;
      this.#hasCondition = false;
      this.next();
      this.parseExpression();
      return pattern;
    }

    /** `function (x) x * 2`. */
    override parseFunctionBody(node: Acorn.Function, isArrow: boolean, ...rest: unknown[]): void {
      const isExpression = !isArrow && this.type !== tokTypes.braceL;
      super.parseFunctionBody(node, isArrow || isExpression, ...rest);
      const { start, end } = node.body;
      if (isExpression) edits.push([start, start, '{ return '], [end, end, ' }']);
    }
  }
  return new JvmParser(
    { ecmaVersion: 'latest', allowReturnOutsideFunction: true, preserveParens: true },
    source,
  ).parse();
}

/** A JavaScript string's `length` is not a method, so `value.length()` becomes a call of a helper. */
function editLengthCalls(node: Acorn.AnyNode, edits: Edit[]): void {
  for (const child of childrenOf(node)) editLengthCalls(child, edits);
  if (node.type !== 'CallExpression' || node.arguments.length > 0 || node.callee.type !== 'MemberExpression') return;
  const { property, computed } = node.callee;
  if (!computed && property.type === 'Identifier' && property.name === 'length')
    edits.push([property.start, property.end, HELPERS.length]);
}

/**
 * Parses a script, and translates it into standard JavaScript with the same line numbers. If it cannot be parsed, the
 * tree is undefined and the code is unchanged: V8 then reports the error, or accepts syntax that is newer than Acorn.
 */
export function parseJavaScript(source: string): { tree: Acorn.Program | undefined; code: string } {
  const edits: Edit[] = [];
  try {
    const tree = parse(source, edits);
    editLengthCalls(tree, edits);
    // From the end, so that the offsets of the remaining edits stay valid.
    const ordered = edits.sort((a, b) => a[0] - b[0]).reverse();
    return {
      tree,
      code: ordered.reduce((code, [start, end, text]) => code.slice(0, start) + text + code.slice(end), source),
    };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { tree: undefined, code: source };
  }
}
