import nodePath from 'node:path';
import { modifiedAt, type FoundFile } from '../find-files';

const namesOf = (path: string): string[] => path.split(/[/\\]/).filter(Boolean);

/** The parts of Java's Path that only compute. Like the others here, it answers to `getX()` and to `.x`. */
export class ScriptPath {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  get fileName(): ScriptPath {
    return new ScriptPath(nodePath.basename(this.#path));
  }

  get parent(): ScriptPath | null {
    const isTop = nodePath.basename(this.#path) === this.#path || this.nameCount === 0;
    return isTop ? null : new ScriptPath(nodePath.dirname(this.#path));
  }

  get nameCount(): number {
    return namesOf(this.#path).length;
  }

  getFileName = () => this.fileName;
  getParent = () => this.parent;
  getNameCount = () => this.nameCount;
  getName = (index: number) => new ScriptPath(namesOf(this.#path)[index] ?? '');
  isAbsolute = () => nodePath.isAbsolute(this.#path);
  toAbsolutePath = () => new ScriptPath(nodePath.resolve(this.#path));
  normalize = () => new ScriptPath(nodePath.normalize(this.#path));
  relativize = (other: unknown) => new ScriptPath(nodePath.relative(this.#path, String(other)));
  resolve = (other: unknown) =>
    new ScriptPath(nodePath.isAbsolute(String(other)) ? String(other) : nodePath.join(this.#path, String(other)));
  equals = (other: unknown) => other instanceof ScriptPath && other.#path === this.#path;
  compareTo = (other: unknown) => Buffer.compare(Buffer.from(this.#path), Buffer.from(String(other)));
  /** By whole names, not by characters. */
  startsWith = (other: unknown) => namesOf(String(other)).every((name, at) => name === namesOf(this.#path)[at]);
  endsWith = (other: unknown) =>
    namesOf(String(other)).every((name, at, names) => name === namesOf(this.#path).at(at - names.length));

  toString(): string {
    return this.#path;
  }
}

function fileTime(millis: number) {
  return {
    toMillis: () => millis,
    compareTo: (other: { toMillis(): number }) => Math.sign(millis - other.toMillis()),
    toString: () => new Date(millis).toISOString().replace('.000Z', 'Z'),
  };
}

/** An entry of `pathList`. */
export function scriptFile(file: FoundFile) {
  const { stats } = file;
  const path = new ScriptPath(file.path);
  const attributes = {
    regularFile: stats.isFile(),
    directory: stats.isDirectory(),
    symbolicLink: stats.isSymbolicLink(),
    isRegularFile: () => stats.isFile(),
    isDirectory: () => stats.isDirectory(),
    isSymbolicLink: () => stats.isSymbolicLink(),
    size: () => stats.size,
    lastModifiedTime: () => fileTime(modifiedAt(file)),
    lastAccessTime: () => fileTime(Math.floor(stats.atimeMs)),
    creationTime: () => fileTime(Math.floor(stats.birthtimeMs) || modifiedAt(file)),
  };
  return {
    path,
    attributes,
    getPath: () => path,
    getAttributes: () => attributes,
    toString: () => `${path} (modified: ${attributes.lastModifiedTime()})`,
  };
}
