import type { AnyNode, CallExpression, Identifier, MemberExpression, Program } from 'acorn';
import { knownType, resultType, type KnownType } from '../checks/known-types';
import type { NameChecker } from '../checks/name-checker';
import { findClass } from '../java/classes';
import { JAVA_STRING_METHODS } from '../java/string-methods';
import { childrenOf } from './platform/parse-javascript';
import { Realm, ROOT_PACKAGES } from './realm';

let globalNames: ReadonlySet<string> | undefined;

const isGlobal = (name: string): boolean =>
  /^(arguments|Iterator)$/.test(name) ||
  name in Object.prototype ||
  (globalNames ??= new Realm().globalNames).has(name);

/** The identifiers that a declaration or an assignment binds. */
function identifiersIn(pattern: AnyNode | null | undefined): string[] {
  if (!pattern || pattern.type === 'MemberExpression') return [];
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return identifiersIn(pattern.left);
  return pattern.type === 'Property' ? identifiersIn(pattern.value) : childrenOf(pattern).flatMap(identifiersIn);
}

function namesDefinedBy(node: AnyNode): string[] {
  if (node.type === 'AssignmentExpression') return identifiersIn(node.left);
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement')
    return node.left.type === 'VariableDeclaration' ? [] : identifiersIn(node.left);
  if (node.type === 'CatchClause') return identifiersIn(node.param);
  const parameters = 'params' in node ? node.params : [];
  return [...('id' in node ? identifiersIn(node.id) : []), ...parameters.flatMap(identifiersIn)];
}

const propertyName = ({ computed, property }: MemberExpression): string | undefined =>
  !computed && property.type === 'Identifier' ? property.name : undefined;

/** The dotted name that a chain of properties spells, such as `java.lang.System`. */
function dottedName(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' ? node.name : undefined;
  const [owner, name] = [dottedName(node.object), propertyName(node)];
  return owner && name && `${owner}.${name}`;
}

const QUALIFIED_CLASS = new RegExp(
  `^(?:Packages\\.|(?=(?:${ROOT_PACKAGES.join('|')})\\.))((?:[a-z]\\w*\\.)+[A-Z]\\w*)$`,
);

/**
 * Finds unknown variables, classes and members. It reports only what is certain: a name that is defined anywhere in the
 * script counts as defined everywhere, and a variable has a known type only if it is assigned exactly once.
 */
class JavaScriptChecker {
  /** How often each name is declared or assigned. */
  readonly #definitions = new Map<string, number>();
  /** Names that the script tests with `typeof` or in a condition, so it is prepared for them to be missing. */
  readonly #tested = new Set<string | undefined>();
  readonly #types = new Map<string, KnownType | undefined>();
  /** Every identifier in the script, and `this` and `with` if it has them. */
  readonly #words = new Set<string>();
  #functionDepth = 0;

  constructor(private readonly checker: NameChecker) {}

  collect(node: AnyNode): void {
    for (const name of namesDefinedBy(node)) this.#definitions.set(name, (this.#definitions.get(name) ?? 0) + 1);
    if (node.type === 'Identifier') this.#words.add(node.name);
    if (node.type === 'ThisExpression') this.#words.add('this');
    if (node.type === 'WithStatement') this.#words.add('with');
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') this.#noteTest(node.argument, true);
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') this.#noteTest(node.test, false);
    if (node.type === 'LogicalExpression') this.#noteTest(node.left, false);
    if (node.type === 'CallExpression' && node.optional) this.#noteTest(node.callee, false);
    for (const child of childrenOf(node)) this.collect(child);
  }

  visit(node: AnyNode): KnownType | undefined {
    switch (node.type) {
      case 'Identifier':
        return this.#name(node);
      case 'Literal':
        return typeof node.value === 'string' ? knownType('String') : undefined;
      case 'ParenthesizedExpression':
      case 'ChainExpression':
        return this.visit(node.expression);
      case 'MemberExpression':
        return this.#member(node, 'property');
      case 'CallExpression':
        return this.#call(node);
      case 'VariableDeclarator': {
        const type = node.init ? this.visit(node.init) : undefined;
        if (node.id.type === 'Identifier' && this.#definitions.get(node.id.name) === 1)
          this.#types.set(node.id.name, type);
        return undefined;
      }
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        return this.#visitAll(
          childrenOf(node).filter((child) => node.computed || child !== node.key || child === node.value),
        );
      case 'LabeledStatement':
        return this.#visitAll([node.body]);
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
        return undefined;
      case 'TryStatement': {
        const { muted } = this.checker;
        this.checker.muted ||= Boolean(node.handler);
        this.visit(node.block);
        this.checker.muted = muted;
        return this.#visitAll(childrenOf(node).filter((child) => child !== node.block));
      }
      default: {
        if (node.type === 'ReturnStatement' && this.#functionDepth === 0)
          this.checker.notePortability('"return" outside a function', 'end the script with the value', node.start);
        const depth = 'params' in node ? 1 : 0;
        this.#functionDepth += depth;
        this.#visitAll(childrenOf(node));
        this.#functionDepth -= depth;
        return undefined;
      }
    }
  }

  #noteTest(node: AnyNode, includesVariables: boolean): void {
    if (node.type === 'ParenthesizedExpression') this.#noteTest(node.expression, includesVariables);
    if (node.type === 'MemberExpression') this.#tested.add(propertyName(node));
    if (node.type === 'Identifier' && includesVariables) this.#tested.add(node.name);
  }

  #visitAll(nodes: readonly AnyNode[]): undefined {
    for (const node of nodes) this.visit(node);
  }

  #uses(...words: string[]): boolean {
    return words.some((word) => this.#words.has(word));
  }

  #name({ name, start }: Identifier): KnownType | undefined {
    // Inside `with`, any name can be a property.
    if (this.#uses('with')) return undefined;
    if (this.#definitions.has(name)) return this.#types.get(name);
    if (isGlobal(name) || this.#tested.has(name)) return undefined;
    const type = this.checker.hasVariable(name) ? undefined : findClass(name);
    if (type && !this.#uses('importPackage', 'importClass'))
      this.checker.notePortability(
        `${name} without its package`,
        type.name === name ? '' : `write ${type.name}`,
        start,
      );
    if (type) return this.checker.classType(type);
    const mayDefineGlobals = this.#uses('eval', 'Function', 'this', 'globalThis');
    return mayDefineGlobals && !this.checker.hasVariable(name)
      ? undefined
      : this.checker.variable(name, start, this.#definitions.keys());
  }

  #class(name: string, offset: number): KnownType | undefined {
    const type = findClass(name);
    if (!type) this.checker.report('ERROR', `uses the Java class ${name}, which is not available to scripts`, offset);
    return type && this.checker.classType(type);
  }

  #call(node: CallExpression): KnownType | undefined {
    const {
      callee,
      arguments: [first],
    } = node;
    const text = first?.type === 'Literal' && typeof first.value === 'string' ? first.value : undefined;
    const type = callee.type === 'MemberExpression' ? this.#member(callee, 'method') : void this.visit(callee);
    this.#visitAll(node.arguments);
    if (
      text &&
      callee.type === 'MemberExpression' &&
      propertyName(callee) === 'split' &&
      /\\|\[.+\]/.test(text) &&
      text.length > 1
    )
      this.checker.report(
        'INFO',
        'passes a string to split, which is a regex in Rhino but plain text here and in Nashorn; write /…/ for a regex',
        first!.start,
      );
    return text && dottedName(callee) === 'Java.type' ? this.#class(text, first!.start) : type;
  }

  #member(node: MemberExpression, kind: 'method' | 'property'): KnownType | undefined {
    const dotted = dottedName(node) ?? '';
    const className = this.#definitions.has(dotted.split('.')[0]!) ? undefined : QUALIFIED_CLASS.exec(dotted)?.[1];
    if (className) return this.#class(className, node.start);
    const type = this.visit(node.object);
    const name = propertyName(node);
    if (name === undefined) return void this.visit(node.property);
    if (!type || this.#tested.has(name)) return undefined;
    const [sample] = type.samples;
    if (typeof sample === 'string') {
      // JavaScript strings have Java's methods but not Groovy's, and a script may add its own.
      const exists = name in String.prototype || Object.hasOwn(JAVA_STRING_METHODS, name) || this.#uses('prototype');
      if (!exists && kind === 'method')
        this.checker.report('ERROR', `uses the method "${name}", which String does not have here`, node.property.start);
      return kind === 'method' ? resultType(type, name) : undefined;
    }
    if (Array.isArray(sample) && name in sample) return undefined;
    // Reading an unknown property does not fail in JavaScript, so that is only a warning.
    const result = this.checker.member(type, kind, name, node.property.start, kind === 'method' ? 'ERROR' : 'WARN');
    return kind === 'property' && /^(get|to)[A-Z]|^(name|peek)$/.test(name) ? undefined : result;
  }
}

export function checkJavaScript(tree: Program, checker: NameChecker): void {
  const javascript = new JavaScriptChecker(checker);
  javascript.collect(tree);
  javascript.visit(tree);
}
