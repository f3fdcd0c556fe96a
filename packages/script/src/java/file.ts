import { fs } from '@decaflog/core/environment';
import type { Stats } from 'node:fs';
import nodePath from 'node:path';
import { ScriptPath } from '@decaflog/core/files';

/** The parts of `java.io.File` that only look. */
export class JavaFile {
  readonly path: string;

  constructor(...parts: unknown[]) {
    this.path = parts.length > 1 ? nodePath.join(...parts.map(String)) : String(parts[0]);
  }

  get name(): string {
    return nodePath.basename(this.path);
  }

  get parent(): string | null {
    return this.toPath().parent?.toString() ?? null;
  }

  get parentFile(): JavaFile | null {
    return this.parent === null ? null : new JavaFile(this.parent);
  }

  get absolutePath(): string {
    return nodePath.resolve(this.path);
  }

  exists(): boolean {
    return this.#stats() !== undefined;
  }

  isFile(): boolean {
    return this.#stats()?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return this.#stats()?.isDirectory() ?? false;
  }

  length(): number {
    return this.#stats()?.size ?? 0;
  }

  lastModified(): number {
    return Math.floor(this.#stats()?.mtimeMs ?? 0);
  }

  list(): string[] | null {
    return this.isDirectory() ? fs.readdirSync(this.path) : null;
  }

  toPath(): ScriptPath {
    return new ScriptPath(this.path);
  }

  toString(): string {
    return this.path;
  }

  #stats(): Stats | undefined {
    try {
      return fs.statSync(this.path);
    } catch {
      return undefined;
    }
  }
}
