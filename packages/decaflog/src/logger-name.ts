import { workingFolder } from '@decaflog/core/environment/working-folder';
import { isPlainObject } from '@decaflog/core/messages/to-text';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** What a logger can be named after: a name, a class or an instance of it, `import.meta` or `module`. */
export type LoggerSource = string | object;

interface Package {
  readonly root: string;
  readonly namespace: string | undefined;
}

/** Sources and their compiled output give the same name. */
const OUTPUT_FOLDERS = /^((dist|build|lib|out)\/((cjs|esm)\/)?)?(src\/)?/;

/** By folder; as many as the application has folders of code. */
const packages = new Map<string, Package>();

/** `caller` is the function whose caller stands in for a missing `source`, and gives a class its namespace. */
export function loggerNameOf(source: LoggerSource | undefined, caller: (...args: never[]) => unknown): string {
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

/** As in Java's `getLogger(this)`. A module is an instance too, and a test runner's is not even a Module. */
const isInstance = (source: unknown): source is object =>
  typeof source === 'object' &&
  source !== null &&
  !isPlainObject(source) &&
  !('filename' in source && 'exports' in source);

const qualify = ({ namespace }: Package, name: string): string => (namespace ? `${namespace}.${name}` : name);

const toPath = (location: string): string =>
  path.resolve(workingFolder(), location.startsWith('file:') ? fileURLToPath(location) : location);

function fileOfCaller(entry: (...args: never[]) => unknown): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    // Reflect, since these cannot be set under --frozen-intrinsics.
    Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: NodeJS.CallSite[]) => frames);
    Reflect.set(Error, 'stackTraceLimit', 1);
    Error.captureStackTrace(holder, entry);
    return toPath(holder.stack?.[0]?.getFileName?.() ?? 'main');
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

function packageOf(folder: string): Package {
  let found = packages.get(folder);
  if (!found)
    packages.set(folder, (found = searchPackage(folder) ?? { root: fallbackRoot(folder), namespace: undefined }));
  return found;
}

const fallbackRoot = (folder: string): string =>
  path.relative(workingFolder(), folder).startsWith('..') ? folder : workingFolder();

function searchPackage(root: string): Package | undefined {
  try {
    const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, '')) as {
      type?: unknown;
      decaflog?: { namespace?: unknown };
    };
    // Builds leave a package.json that only sets the module type in their output folders.
    const isMarker = 'type' in manifest && Object.keys(manifest).length === 1;
    const namespace = manifest.decaflog?.namespace;
    if (!isMarker) return { root, namespace: typeof namespace === 'string' ? namespace : undefined };
  } catch {
    // No readable package.json here.
  }
  return path.dirname(root) === root ? undefined : searchPackage(path.dirname(root));
}
