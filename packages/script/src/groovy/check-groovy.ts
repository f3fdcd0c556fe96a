import { knownType, type KnownType } from '../checks/known-types';
import type { NameChecker } from '../checks/name-checker';
import { findClass, type JavaClass } from '../java/classes';
import { BUILT_IN_FUNCTIONS, BUILT_IN_VARIABLES, qualifiedClassName } from './compile-names';
import type { Declarations } from './declarations';
import { delegatingBlock, type Expression, type Of, type Statement } from './syntax-tree';

type Node = Expression | Statement;

/** The packages that Groovy imports by itself. */
const DEFAULT_PACKAGES = /^(java\.(lang|util|io|net|math)|groovy\.lang)$/;
/** Methods that take the name of a variable or a member, in order to test for it or to define it. */
const REFLECTIVE_METHODS = /^(hasVariable|setVariable|containsKey|respondsTo|hasProperty|put)$/;
/** Methods that call their closure with one item of the list at a time. */
const ITEM_CALLBACKS = /^(each|findAll|find|any|every|collect|count|groupBy|removeAll|removeIf)$/;

/** The nodes directly below `value`, whatever arrays and clauses they are in. */
function childrenOf(value: object): Node[] {
  return Object.values(value).flatMap((child: unknown) =>
    typeof child !== 'object' || child === null ? [] : 'kind' in child ? (child as Node) : childrenOf(child),
  );
}

const mentionsBinding = (node: Node): boolean =>
  node.kind === 'name' ? node.name === 'binding' : childrenOf(node).some(mentionsBinding);

/** The names that a node declares or assigns. */
function namesDefinedBy(node: Node): string[] {
  switch (node.kind) {
    case 'declare':
      return node.variables.map(([name]) => name);
    case 'unpack':
      return node.names;
    case 'each':
      return [node.name];
    case 'try':
      return node.catches.map(({ name }) => name);
    case 'closure':
      return node.parameters?.map(({ name }) => name) ?? ['it'];
    case 'assign': {
      // `binding.name = value` defines a variable too.
      const { target } = node;
      const key = target.kind === 'property' ? target.name : target.kind === 'index' ? target.index : undefined;
      const isOnBinding = target.kind !== 'name' && mentionsBinding(target.target);
      return target.kind === 'name' ? [target.name] : isOnBinding && key?.kind === 'literal' ? [String(key.value)] : [];
    }
    default:
      return [];
  }
}

const isMethodCall = (node: Node): node is Of<'method'> => node.kind === 'method' && 'target' in node;
const literalName = (node: Expression | undefined): string => (node?.kind === 'literal' ? String(node.value) : '');

/**
 * Finds unknown variables, classes and members. It reports only what is certain: a name that is defined anywhere in the
 * script counts as defined everywhere, and a variable has a known type only if it is assigned exactly once.
 */
class GroovyChecker {
  /** How often each name is declared or assigned. */
  readonly #definitions = new Map<string, number>();
  readonly #tested = new Set<string>();
  readonly #types = new Map<string, KnownType | undefined>();
  #inDelegatingBlock = false;

  constructor(
    private readonly declarations: Declarations,
    private readonly checker: NameChecker,
  ) {}

  collect(node: Node): void {
    for (const name of namesDefinedBy(node)) this.#definitions.set(name, (this.#definitions.get(name) ?? 0) + 1);
    if (isMethodCall(node) && REFLECTIVE_METHODS.test(literalName(node.name)) && this.#isReflective(node))
      this.#tested.add(literalName(node.args[0]));
    for (const child of childrenOf(node)) this.collect(child);
  }

  visit(node: Node): KnownType | undefined {
    if (isMethodCall(node)) return this.#member(node);
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string' ? knownType('String') : undefined;
      case 'name':
        return this.#name(node);
      case 'property':
        return this.#member(node);
      case 'call':
        if (node.callee.kind === 'name') this.#function(node.callee);
        return this.#visitAll(node.callee.kind === 'name' ? node.args : childrenOf(node));
      case 'new':
        this.#noteMissingImport(node.type, findClass(node.type), node.at);
        return this.#visitAll(node.args);
      case 'index': {
        const type = this.visit(node.target);
        if (type?.name === 'ReadOnlyStringMap' && node.target.kind === 'property')
          this.checker.notePortability('an index on a ReadOnlyStringMap', 'write getValue(key)', node.target.at);
        return this.#visitAll([node.index]);
      }
      case 'declare':
        for (const [name, value] of node.variables) {
          const type = value && this.visit(value);
          if (!node.type || node.type === type?.name) this.#assign(name, type);
        }
        return undefined;
      case 'each':
        this.visit(node.items);
        this.#assign(node.name, this.#itemType(node.items));
        return this.#visitAll(node.body);
      case 'binary':
        if (node.operator.endsWith('in') && node.right.kind === 'list') this.#noteGString(node.left);
        return this.#visitAll([node.left, node.right]);
      case 'closure':
        return this.#closure(node, undefined);
      case 'try': {
        const { muted } = this.checker;
        this.checker.muted ||= node.catches.length > 0;
        this.#visitAll(node.body);
        this.checker.muted = muted;
        return this.#visitAll([...node.catches.flatMap(({ body }) => body), ...node.cleanup]);
      }
      default:
        return this.#visitAll(childrenOf(node));
    }
  }

  #isReflective({ name, target }: Of<'method'>): boolean {
    return !/^(containsKey|put)$/.test(literalName(name)) || mentionsBinding(target);
  }

  #visitAll(nodes: readonly Node[]): undefined {
    for (const node of nodes) this.visit(node);
  }

  #assign(name: string, type: KnownType | undefined): void {
    if (this.#definitions.get(name) === 1) this.#types.set(name, type);
  }

  #itemType(list: Expression): KnownType | undefined {
    const isPathList = list.kind === 'name' && list.name === 'pathList' && !this.#definitions.has('pathList');
    return isPathList ? knownType('PathWithAttributes') : undefined;
  }

  /** `itemType` is the type of the closure's only parameter, if that is known. */
  #closure(node: Of<'closure'>, itemType: KnownType | undefined): undefined {
    const name = node.parameters?.[0]?.name ?? 'it';
    const outer = this.#types.get(name);
    const isReassigned = (child: Node): boolean =>
      child.kind === 'assign' && namesDefinedBy(child).includes(name) ? true : childrenOf(child).some(isReassigned);
    this.#types.set(name, itemType && !isReassigned(node) ? itemType : undefined);
    this.#visitAll(childrenOf(node));
    this.#types.set(name, outer);
  }

  #name({ name, at }: Of<'name'>): KnownType | undefined {
    if (this.#definitions.has(name)) return this.#types.get(name);
    if (this.declarations.staticMember(name) || BUILT_IN_VARIABLES.has(name) || this.#tested.has(name))
      return undefined;
    const type = this.checker.hasVariable(name) ? undefined : findClass(this.declarations.typeName(name));
    if (!type) return this.#inDelegatingBlock ? undefined : this.checker.variable(name, at, this.#definitions.keys());
    this.#noteMissingImport(name, type, at);
    return this.checker.classType(type);
  }

  #noteMissingImport(name: string, type: JavaClass | undefined, at: number): void {
    if (!type?.name.includes('.') || name.includes('.') || this.declarations.isImported(name)) return;
    const packageName = type.name.slice(0, type.name.lastIndexOf('.'));
    if (!DEFAULT_PACKAGES.test(packageName) && !this.declarations.packages.has(packageName))
      this.checker.notePortability(`${name} without an import`, `add "import ${type.name}"`, at);
  }

  /** Every string is a String here. In Groovy, only `==` finds an interpolated string equal to a plain one. */
  #noteGString(node: Expression | undefined): void {
    if (node?.kind === 'template')
      this.checker.notePortability('an interpolated string as if it were a String', 'add toString()', node.at);
  }

  #function({ name, at }: Of<'name'>): void {
    const { declarations, checker } = this;
    const isDefined = declarations.methods.has(name) || declarations.staticMember(name) || this.#definitions.has(name);
    if (isDefined || BUILT_IN_FUNCTIONS.has(name) || this.#tested.has(name) || this.#inDelegatingBlock) return;
    if (name !== 'call' && !checker.hasVariable(name))
      checker.report('ERROR', `calls the method "${name}", which does not exist here`, at);
  }

  #member(node: Of<'property' | 'method'>): KnownType | undefined {
    const qualified = node.kind === 'property' && qualifiedClassName(node);
    if (qualified) return this.checker.classType(findClass(qualified.name)!);
    const type = this.visit(node.target);
    const name = literalName(node.name);
    if (!name) this.visit(node.name);
    const comparesItems =
      name === 'contains' ? node.target.kind === 'list' : name === 'equals' || name === 'containsKey';
    if (node.kind === 'method' && comparesItems) this.#noteGString(node.args[0]);
    if (node.kind === 'method') this.#arguments(node, name);
    if (!type || !name || node.access === '*.' || this.#tested.has(name)) return undefined;
    if (type.name === 'String' && node.kind === 'property' && name === 'length')
      return void this.checker.notePortability('"length" of a String', 'write length()', node.at);
    return this.checker.member(type, node.kind, name, node.at);
  }

  #arguments(node: Of<'method'>, name: string): void {
    const outer = this.#inDelegatingBlock;
    this.#inDelegatingBlock ||= delegatingBlock(node) !== undefined;
    for (const argument of node.args) {
      if (argument.kind !== 'closure') this.visit(argument);
      else this.#closure(argument, ITEM_CALLBACKS.test(name) ? this.#itemType(node.target) : undefined);
    }
    this.#inDelegatingBlock = outer;
  }
}

export function checkGroovy(statements: readonly Statement[], declarations: Declarations, checker: NameChecker): void {
  const groovy = new GroovyChecker(declarations, checker);
  for (const statement of statements) groovy.collect(statement);
  for (const statement of statements) groovy.visit(statement);
}
