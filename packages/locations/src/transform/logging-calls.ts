// Finds the calls that may be logging calls, and the text to insert around the object of each. Whether the object is one of
// our loggers is decided at run time.
import { LOCATE, METHOD_CODES } from '@decaflog/core/call-sites';
import type { AnyNode, CallExpression, Expression, Identifier, MemberExpression } from 'acorn';
import { isTypeWrapper, type Path } from './parse';

const METHODS = Object.keys(METHOD_CODES);

/** A quick test that spares most files from being parsed. */
export const MAY_LOG = new RegExp(`\\.\\s*(?:${METHODS.join('|')})\\s*[(<?]`);

export interface LoggingCall {
  readonly path: Path;
  readonly object: Expression;
  /** V8 reports the position of the method's name as the position of the call. */
  readonly method: Identifier;
  readonly needsSemicolon: boolean;
}

export interface Insertion {
  readonly offset: number;
  readonly text: string;
}

export function findLoggingCalls(paths: readonly Path[]): LoggingCall[] {
  // A bundler can drop the unused exports of a namespace only if the namespace is never passed to a function.
  const notLoggers = new Set(['console', 'Math']);
  for (const { node } of paths) if (node.type === 'ImportNamespaceSpecifier') notLoggers.add(node.local.name);

  const starts = new Set<number>();
  return paths.flatMap((path) => {
    if (path.node.type !== 'CallExpression' || path.node.callee.type !== 'MemberExpression') return [];
    const { object, property: method, computed } = path.node.callee;
    if (computed || method.type !== 'Identifier' || !METHODS.includes(method.name)) return [];
    if (object.type === 'Super' || (object.type === 'Identifier' && notLoggers.has(object.name))) return [];
    if (!path.node.callee.optional && mayShortCircuit(object)) return [];
    if (!isInOrdinaryCode(path)) return [];
    // In `a.log().info()` both objects start at the same offset, and only the outer one can start the statement.
    const needsSemicolon = !starts.has(object.start) && startsListedStatement(path, object.start);
    starts.add(object.start);
    return [{ path, object, method, needsSemicolon }];
  });
}

/** In `a?.b.info()`, a missing `a` also skips the call. It would no longer do so from inside another call's arguments. */
function mayShortCircuit(object: AnyNode): boolean {
  for (let link = object; ;) {
    if (link.type === 'MemberExpression' || link.type === 'CallExpression') {
      if (link.optional) return true;
      link = (link as MemberExpression).object ?? (link as CallExpression).callee;
    } else if (isTypeWrapper(link)) link = (link as { expression: AnyNode }).expression;
    else return false;
  }
}

/** `with` can observe the lookup of `globalThis`, and compilers move decorators and enums into other functions. */
function isInOrdinaryCode(call: Path): boolean {
  for (let path: Path | undefined = call; path; path = path.parent)
    if (/^(WithStatement|Decorator|TSEnumDeclaration)$/.test(path.node.type)) return false;
  return true;
}

/**
 * The text before and after the call's object. It refers to nothing but `globalThis`, so that a function still works if
 * it is turned into a string and run elsewhere. It contains no line break, so that line numbers stay the same.
 */
export function insertionsFor(call: LoggingCall, tag: string, receiver: string | undefined): Insertion[] {
  const { object, method, needsSemicolon } = call;
  const [open, close] = object.type === 'SequenceExpression' ? ['(', ')'] : ['', ''];
  const literal = JSON.stringify(tag).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const args = [METHOD_CODES[method.name as keyof typeof METHOD_CODES], literal, ...(receiver ? [receiver] : [])];
  return [
    { offset: object.start, text: `${needsSemicolon ? ';' : ''}(globalThis.${LOCATE}||(x=>x))(${open}` },
    { offset: object.end, text: `${close},${args.join()})` },
  ];
}

/** A parenthesis at the start of a statement would continue the previous statement if that has no semicolon. */
function startsListedStatement(call: Path, offset: number): boolean {
  for (let path: Path | undefined = call; path?.node.start === offset; path = path.parent) {
    if (path.node.type !== 'ExpressionStatement') continue;
    return /^(Program|BlockStatement|SwitchCase|StaticBlock|TSModuleBlock)$/.test(path.parent!.node.type);
  }
  return false;
}
