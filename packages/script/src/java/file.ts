import type { Stats } from 'node:fs';
import nodePath from 'node:path';
import { FileAttributes, FileTime, ScriptPath } from '@decaflog/core/files';
import { fs, undefinedOnError } from '@decaflog/core/environment';
import { compileGlob } from '@decaflog/core/formats';
import { Pattern } from './pattern';
import { Stream } from './stream';
import { Time } from './time';
import type { Unit } from './time-units';
import { javaError, type Methods, type Packages } from './values';

/**
 * The parts of `java.io.File` that read names, sizes and times. A script cannot read or change a file's content.
 * As in Java, a method returns false or 0 where Node would throw.
 */
class JavaFile {
  readonly path: string;

  constructor(...parts: unknown[]) {
    this.path = parts.length > 1 ? nodePath.join(...parts.map(String)) : String(parts[0]);
  }

  getName = (): string => nodePath.basename(this.path);
  getParent = (): string | undefined => this.toPath().parent?.toString();
  getParentFile = (): JavaFile | null => (this.getParent() === undefined ? null : new JavaFile(this.getParent()));
  getAbsolutePath = (): string => nodePath.resolve(this.path);
  getAbsoluteFile = (): JavaFile => new JavaFile(this.getAbsolutePath());
  getCanonicalPath = (): string => undefinedOnError(() => fs.realpathSync(this.path)) ?? this.getAbsolutePath();
  isAbsolute = (): boolean => nodePath.isAbsolute(this.path);
  isHidden = (): boolean => this.getName().startsWith('.');
  exists = (): boolean => this.#stats() !== undefined;
  isFile = (): boolean => this.#stats()?.isFile() ?? false;
  isDirectory = (): boolean => this.#stats()?.isDirectory() ?? false;
  canRead = (): boolean => this.#permits(fs.constants.R_OK);
  canWrite = (): boolean => this.#permits(fs.constants.W_OK);
  length = (): number => this.#stats()?.size ?? 0;
  size = this.length;
  lastModified = (): number => Math.floor(this.#stats()?.mtimeMs ?? 0);
  getUsableSpace = (): number => this.#space('bavail');
  getFreeSpace = (): number => this.#space('bfree');
  getTotalSpace = (): number => this.#space('blocks');
  list = (): string[] | undefined => undefinedOnError(() => fs.readdirSync(this.path));
  listFiles = (): JavaFile[] | undefined => this.list()?.map((name) => new JavaFile(this.path, name));
  toPath = (): ScriptPath => new ScriptPath(this.path);
  compareTo = (other: JavaFile): number => this.toPath().compareTo(other);
  equals = (other: unknown): boolean => other instanceof JavaFile && other.path === this.path;

  toString(): string {
    return this.path;
  }

  #stats(): Stats | undefined {
    return undefinedOnError(() => fs.statSync(this.path));
  }

  #permits(mode: number): boolean {
    return undefinedOnError(() => (fs.accessSync(this.path, mode), true)) ?? false;
  }

  #space(blocks: 'bavail' | 'bfree' | 'blocks'): number {
    const stats = undefinedOnError(() => fs.statfsSync(this.path));
    return stats ? stats[blocks] * stats.bsize : 0;
  }
}

export const PATH_METHODS: Methods<ScriptPath> = {
  toFile: (path) => new JavaFile(path),
  resolveSibling: (path, other: unknown) => path.parent?.resolve(other) ?? new ScriptPath(String(other)),
  subpath: (path, from: number, to: number) => new JavaFile(...[...path].slice(from, to)).toPath(),
  getRoot: (path) => (path.isAbsolute() ? new ScriptPath(nodePath.parse(String(path)).root) : null),
  getFileSystem: () => new FileSystem(),
  size: (path) => new JavaFile(path).length(),
};

export const FILE_TIME_METHODS: Methods<FileTime> = {
  toInstant: (time) => new Time('Instant', time.toMillis()),
  to: (time, unit: Unit) => Math.trunc(time.toMillis() / unit.millis),
};

const pathOf = (...parts: unknown[]): ScriptPath => new JavaFile(...parts).toPath();

class FileSystem {
  readonly separator = nodePath.sep;
  getPath = pathOf;

  /** The pattern starts with `glob:` or `regex:`. */
  getPathMatcher(pattern: string): { matches(path: unknown): boolean } {
    const [, syntax, text = ''] = /^(glob|regex):(.*)$/is.exec(pattern) ?? [];
    if (!syntax) throw javaError('IllegalArgumentException', `"${pattern}" must start with glob: or regex:`);
    const regex = syntax.toLowerCase() === 'glob' ? compileGlob(text) : Pattern.compile(text).whole;
    return { matches: (path) => regex.test(String(path)) };
  }
}

function missing(path: unknown): never {
  throw javaError('NoSuchFileException', String(path));
}

function readAttributes(path: unknown): FileAttributes {
  const stats = undefinedOnError(() => fs.statSync(String(path))) ?? missing(path);
  return new FileAttributes(stats, Math.floor(stats.mtimeMs));
}

export function filePackages(): Packages {
  const file = (path: unknown): JavaFile => new JavaFile(path);
  return {
    'java.io': { File: { new: (...parts: unknown[]) => new JavaFile(...parts), separator: nodePath.sep } },
    'java.nio.file': {
      'Path Paths': { of: pathOf, get: pathOf },
      FileSystems: { getDefault: () => new FileSystem() },
      Files: {
        readAttributes,
        exists: (path: unknown) => file(path).exists(),
        notExists: (path: unknown) => !file(path).exists(),
        isDirectory: (path: unknown) => file(path).isDirectory(),
        isRegularFile: (path: unknown) => file(path).isFile(),
        isSymbolicLink: (path: unknown) => undefinedOnError(() => fs.lstatSync(String(path)).isSymbolicLink()) ?? false,
        isHidden: (path: unknown) => file(path).isHidden(),
        isReadable: (path: unknown) => file(path).canRead(),
        isWritable: (path: unknown) => file(path).canWrite(),
        size: (path: unknown) => file(path).length(),
        getLastModifiedTime: (path: unknown) => readAttributes(path).lastModifiedTime(),
        list: (path: unknown) => Stream.from(file(path).listFiles() ?? missing(path), (child) => child.toPath()),
      },
    },
    'java.nio.file.attribute': {
      BasicFileAttributes: {},
      FileTime: {
        fromMillis: (millis: number) => new FileTime(millis),
        from: (time: Time | number, unit?: Unit) =>
          new FileTime(time instanceof Time ? time.toEpochMilli() : unit!.toMillis(time)),
      },
    },
  };
}
