import { findClass, simpleName, type JavaClass } from '../java/classes';
import { ScriptError } from '../script-error';
import type { Statement } from './syntax-tree';

/** A script's imports and method names, which are known before it runs. */
export class Declarations {
  readonly methods = new Set<string>();
  /** The packages that are imported with `.*`. */
  readonly packages = new Set<string>();
  readonly #classes = new Map<string, string>();
  /** Static imports: the class and the member, by the name that the script uses. */
  readonly #members = new Map<string, [JavaClass, string]>();

  constructor(
    private readonly source: string,
    statements: readonly Statement[],
  ) {
    for (const statement of statements) {
      if (statement.kind === 'method') this.methods.add(statement.name);
      if (statement.kind !== 'import') continue;
      const { path, alias, member, at } = statement;
      if (!member && alias === '*') this.packages.add(path.slice(0, -2));
      else if (!member) this.#classes.set(alias, path);
      else {
        const owner = this.requireClass(path.slice(0, path.lastIndexOf('.')), at);
        if (alias !== '*') this.#members.set(alias, [owner, simpleName(path)]);
        else for (const name of Object.keys(owner.statics)) this.#members.set(name, [owner, name]);
      }
    }
  }

  fail(message: string, at: number): never {
    throw ScriptError.at(this.source, at, message);
  }

  /** Resolves an imported name or alias to the qualified name. */
  typeName(name: string): string {
    return this.#classes.get(name) ?? name;
  }

  isImported(name: string): boolean {
    return this.#classes.has(name);
  }

  staticMember(name: string): [JavaClass, string] | undefined {
    return this.#members.get(name);
  }

  requireClass(name: string, at: number): JavaClass {
    const type = this.typeName(name);
    return findClass(type) ?? this.fail(`the Java class ${type} is not available to scripts`, at);
  }
}
