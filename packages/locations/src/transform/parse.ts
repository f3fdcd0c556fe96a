// Parses JavaScript with Acorn, which is always installed, and TypeScript and JSX with Babel's parser, which is an optional
// peer dependency. Both produce an ESTree syntax tree.
import type { ParserPlugin } from '@babel/parser';
import type { AnyNode, Program } from 'acorn';

/** Thrown for a file that needs Babel's parser if that is not installed. */
export class MissingParserError extends Error {
  constructor(file: string) {
    super(
      `decaflog/locations needs the package @babel/parser to read TypeScript and JSX, as in ${file}. ` +
        'Install it with "npm install @babel/parser@7".',
    );
  }
}

/** The syntax tree, or undefined if the code has a syntax error. Whoever runs or compiles the code will report that. */
export function parse(code: string, file: string): Program | undefined {
  // Plain JavaScript is tried first whatever the extension, because an earlier tool may have compiled the file.
  const plain = firstResult(['module', 'script'] as const, (sourceType) =>
    (require('acorn') as typeof import('acorn')).parse(code, {
      ecmaVersion: 'latest',
      sourceType,
      allowReturnOutsideFunction: true,
    }),
  );
  const isTypeScript = /\.[cm]?tsx?$/.test(file);
  if (plain || !(isTypeScript || /<\/|\/>/.test(code))) return plain;

  const babel = loadBabel(file);
  const plugins: ParserPlugin[] = [['estree', { classFeatures: true }], 'decoratorAutoAccessors'];
  if (isTypeScript) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  return firstResult(['decorators-legacy', 'decorators'] as const, (decorators) => {
    const options = { allowReturnOutsideFunction: true, allowUndeclaredExports: true, attachComment: false };
    const { program } = babel.parse(code, { ...options, sourceType: 'unambiguous', plugins: [...plugins, decorators] });
    return program as unknown as Program;
  });
}

function firstResult<T>(dialects: readonly T[], parseAs: (dialect: T) => Program): Program | undefined {
  for (const dialect of dialects) {
    try {
      return parseAs(dialect);
    } catch {
      // The next dialect may fit.
    }
  }
  return undefined;
}

function loadBabel(file: string): typeof import('@babel/parser') {
  try {
    return require('@babel/parser') as typeof import('@babel/parser');
  } catch {
    throw new MissingParserError(file);
  }
}

/** A node with the way to it from the root. */
export interface Path<T extends AnyNode = AnyNode> {
  readonly node: T;
  readonly parent: Path | undefined;
  /** The property of the parent that holds the node, or holds the list that it is in. */
  readonly key: string;
}

/** Every node of the tree, each before its children. It does not recurse, since generated code can be nested deeply. */
export function allPaths(program: Program): Path[] {
  const paths: Path[] = [{ node: program, parent: undefined, key: '' }];
  for (const parent of paths) {
    for (const [key, value] of Object.entries(parent.node)) {
      if (typeof value !== 'object') continue;
      for (const node of (Array.isArray(value) ? value : [value]) as (AnyNode | null)[])
        if (typeof node?.type === 'string') paths.push({ node, parent, key });
    }
  }
  return paths;
}

/** Whether the node only adds type information to its `expression`, as `value as T` and `value!` do. */
export const isTypeWrapper = (node: AnyNode): boolean =>
  /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(node.type);
