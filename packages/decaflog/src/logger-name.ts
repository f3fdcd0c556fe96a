import { workingFolder } from '@decaflog/core/environment';
import { callerFrames, isPlainObject, type EntryPoint } from '@decaflog/core';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageOf, type Package } from './owning-package';

/** What a logger can be named after: a name, a class or an instance of it, `import.meta` or `module`. */
export type LoggerSource = string | object;

/** These leading folders are removed, so that a source file and its compiled output get the same logger name. */
const OUTPUT_FOLDERS = /^((dist|build|lib|out)\/((cjs|esm)\/)?)?(src\/)?/;

/**
 * Returns the logger name for `source`. The file that called `caller` gives the name if there is no `source`, and the
 * package prefix if `source` is a class.
 */
export function loggerNameOf(source: LoggerSource | undefined, caller: EntryPoint): string {
  if (typeof source === 'string') return source;
  if (isInstance(source)) source = source.constructor;
  if (typeof source === 'function') return qualify(packageOf(path.dirname(fileOfCaller(caller))), source.name);
  const { url, filename } = (source ?? {}) as { url?: unknown; filename?: unknown };
  const given = filename ?? url;
  const file = typeof given === 'string' ? toPath(given) : fileOfCaller(caller);
  const owner = packageOf(path.dirname(file));
  const relative = path.relative(owner.root, file).replaceAll(path.sep, '/').replace(OUTPUT_FOLDERS, '');
  return qualify(owner, relative.replace(/\.[cm]?[jt]sx?$/, '').replaceAll('/', '.'));
}

/**
 * Whether `source` is an instance, as in Java's `getLogger(this)`. A `module` is recognised by its shape and excluded,
 * because a test runner's is not an instance of Module.
 */
const isInstance = (source: unknown): source is object =>
  typeof source === 'object' &&
  source !== null &&
  !isPlainObject(source) &&
  !('filename' in source && 'exports' in source);

const qualify = ({ prefix }: Package, name: string): string => (prefix ? `${prefix}.${name}` : name);

const toPath = (location: string): string =>
  path.resolve(workingFolder(), location.startsWith('file:') ? fileURLToPath(location) : location);

const fileOfCaller = (entry: EntryPoint): string => toPath(callerFrames(entry, 1)[0]?.getFileName() ?? 'main');
