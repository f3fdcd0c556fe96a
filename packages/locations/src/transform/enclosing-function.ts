// Describes the stack frame in which a call will run: how its receiver can be known, and its names in the source.
import { ANONYMOUS, type Receiver } from '@decaflog/core/call-sites';
import type { AnyNode, Class, Function as FunctionNode, Identifier, MethodDefinition, Property } from 'acorn';
import { isTypeWrapper, type Path } from './parse';

export interface Frame {
  readonly receiver: Receiver;
  /** An expression for the runtime to tell receivers apart by. */
  readonly receiverCode?: string;
  /** Undefined if the name is computed at run time. */
  readonly methodName?: string;
  readonly className?: string;
}

/** Returns a function that gives the frame of a call in this tree. */
export function frameFinder(paths: readonly Path[]): (call: Path) => Frame {
  const passedOn = namesPassedOn(paths);
  const rejectsThis = reactRules(paths);

  function arrowFrame(arrow: Path): Frame {
    const methodName = nameOf(arrow);
    const { node: holder, parent } = holderOf(arrow);
    if (holder.type === 'PropertyDefinition')
      return { receiver: 'hidden', receiverCode: 'this', methodName, className: nameOf(parent!.parent!) };
    const isOnlyCalled =
      holder.type === 'VariableDeclarator' &&
      holder.id.type === 'Identifier' &&
      !passedOn.has(holder.id.name) &&
      parent!.parent!.node.type !== 'ExportNamedDeclaration';
    return { receiver: isOnlyCalled ? 'none' : 'hidden', methodName };
  }

  return (call) => {
    for (let path = call; path.parent; path = path.parent) {
      const { parent, key } = path;
      const { node } = parent;
      if (node.type === 'ArrowFunctionExpression') return arrowFrame(parent);
      if (node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression')
        return functionFrame(parent, rejectsThis);
      if (
        node.type === 'StaticBlock' ||
        (/^(PropertyDefinition|.*AccessorProperty)$/.test(node.type) && key === 'value')
      ) {
        const isStatic = node.type === 'StaticBlock' || (node as MethodDefinition).static;
        const methodName = isStatic ? '<static_initializer>' : '<instance_members_initializer>';
        return { receiver: 'this', receiverCode: 'this', methodName, className: nameOf(parent.parent!.parent!) };
      }
    }
    return { receiver: 'none', methodName: ANONYMOUS };
  };
}

function functionFrame(path: Path, rejectsThis: (name: string) => boolean): Frame {
  const { node: holder, parent } = path.parent!;
  const className = holder.type === 'MethodDefinition' ? nameOf(parent!.parent!) : undefined;
  // A constructor is named after its own class, whichever subclass is being constructed.
  if (holder.type === 'MethodDefinition' && holder.kind === 'constructor')
    return { receiver: 'none', methodName: className && '<init>', className };
  const { async, generator } = path.node as FunctionNode;
  const isMethod = holder.type === 'MethodDefinition' || (holder.type === 'Property' && holder.method);
  const methodName = nameOf(path);
  if ((!className || (holder as MethodDefinition).static) && rejectsThis(methodName ?? ''))
    return { receiver: 'hidden', methodName };
  // An ordinary function is reported as a constructor when it is called with `new`, so that case needs its own key.
  const receiverCode = isMethod || async || generator ? 'this' : 'new.target?0:this';
  return { receiver: 'this', receiverCode, methodName, className };
}

/**
 * Returns a test for the functions that must not be given a `this`. Next.js refuses to compile a server action or a
 * cached function that has one, and the React Compiler skips such a component or hook.
 */
function reactRules(paths: readonly Path[]): (name: string) => boolean {
  if (paths.some(({ node }) => node.type === 'ExpressionStatement' && /^use (server|cache)/.test(node.directive ?? '')))
    return () => true;
  const names = paths.some(({ node }) => node.type.startsWith('JSX')) ? /^(use)?[A-Z]/ : /^use[A-Z]/;
  return (name) => names.test(name);
}

/** The names that are used in another way than to declare or to call them. Scopes are ignored, which only adds names. */
function namesPassedOn(paths: readonly Path[]): Set<string> {
  const names = new Set<string>();
  for (const { node, parent, key } of paths) {
    if (!/^(JSX)?Identifier$/.test(node.type) || key === 'id' || key === 'callee') continue;
    const isPropertyName = (key === 'property' || key === 'key') && !(parent!.node as Property).computed;
    if (!isPropertyName) names.add((node as Identifier).name);
  }
  return names;
}

/** tsx and esbuild's `keepNames` wrap a function in `__name(f, 'f')`, which returns it. */
const isNameHelper = (node: AnyNode): boolean =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === '__name';

/** The nearest ancestor that does more with the value than pass it through. */
function holderOf(value: Path): Path {
  let path = value.parent!;
  while (
    isTypeWrapper(path.node) ||
    isNameHelper(path.node) ||
    /^(Conditional|Logical)Expression$/.test(path.node.type)
  )
    path = path.parent!;
  return path;
}

/** The name of a function or a class: its own, or that of the variable or property that it is assigned to. */
function nameOf(path: Path): string | undefined {
  const { id } = path.node as FunctionNode | Class;
  if (id) return id.name;
  const { node } = holderOf(path);
  switch (node.type) {
    case 'VariableDeclarator':
      return targetName(node.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return targetName(node.left);
    case 'ExportDefaultDeclaration':
      return 'default';
    case 'MethodDefinition':
    case 'Property': {
      const name = keyName(node.key, node.computed);
      return name && (node.kind === 'get' || node.kind === 'set') ? `${node.kind} ${name}` : name;
    }
    case 'PropertyDefinition':
      return keyName(node.key, node.computed);
    default:
      return ANONYMOUS;
  }
}

function targetName(target: AnyNode): string | undefined {
  return target.type === 'MemberExpression' ? keyName(target.property, target.computed) : keyName(target, false);
}

function keyName(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}
