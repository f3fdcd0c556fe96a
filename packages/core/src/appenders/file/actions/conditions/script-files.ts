import type { Stats } from 'node:fs';
import nodePath from 'node:path';
import { modifiedAt, type FoundFile } from '../find-files';

const namesOf = (path: string): string[] => path.split(/[/\\]/).filter(Boolean);

/** The parts of Java's `Path` that need no file access. Each getter is also available as a property. */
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
  /** Compares whole names, not characters. */
  startsWith = (other: unknown) => namesOf(String(other)).every((name, at) => name === namesOf(this.#path)[at]);
  endsWith = (other: unknown) =>
    namesOf(String(other)).every((name, at, names) => name === namesOf(this.#path).at(at - names.length));

  [Symbol.iterator](): Iterator<ScriptPath> {
    return namesOf(this.#path)
      .map((name) => new ScriptPath(name))
      .values();
  }

  toString(): string {
    return this.#path;
  }
}

/** Java's `FileTime`. */
export class FileTime {
  readonly #millis: number;

  constructor(millis: number) {
    this.#millis = millis;
  }

  toMillis = () => this.#millis;
  compareTo = (other: FileTime) => Math.sign(this.#millis - other.toMillis());
  equals = (other: unknown) => other instanceof FileTime && this.compareTo(other) === 0;

  toString(): string {
    return new Date(this.#millis).toISOString().replace('.000Z', 'Z');
  }
}

/** Java's `BasicFileAttributes`. */
export class FileAttributes {
  readonly #stats: Stats;
  readonly #modified: number;

  constructor(stats: Stats, modified: number) {
    this.#stats = stats;
    this.#modified = modified;
  }

  isRegularFile = () => this.#stats.isFile();
  isDirectory = () => this.#stats.isDirectory();
  isSymbolicLink = () => this.#stats.isSymbolicLink();
  isOther = () => !this.isRegularFile() && !this.isDirectory() && !this.isSymbolicLink();
  size = () => this.#stats.size;
  lastModifiedTime = () => new FileTime(this.#modified);
  lastAccessTime = () => new FileTime(Math.floor(this.#stats.atimeMs));
  creationTime = () => new FileTime(Math.floor(this.#stats.birthtimeMs) || this.#modified);
}

/** An entry of `pathList`. */
export class PathWithAttributes {
  readonly path: ScriptPath;
  readonly attributes: FileAttributes;

  constructor(file: FoundFile) {
    this.path = new ScriptPath(file.path);
    this.attributes = new FileAttributes(file.stats, modifiedAt(file));
  }

  toString(): string {
    return `${this.path} (modified: ${this.attributes.lastModifiedTime()})`;
  }
}
