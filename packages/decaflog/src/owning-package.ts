import { classPath, fs, workingFolder } from '@decaflog/core/environment';
import path from 'node:path';

/** The package that a module belongs to. */
export interface Package {
  readonly root: string;
  /**
   * The prefix of its logger names: its `decaflog.namespace` if it has one, or else its package name if it is a
   * library.
   */
  readonly prefix: string | undefined;
}

interface Manifest {
  readonly name?: unknown;
  readonly decaflog?: { readonly namespace?: unknown };
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
}

interface Found {
  readonly root: string;
  readonly manifest: Manifest;
}

/** Matches the folder of an installed package, and captures the name that it is installed under. */
const INSTALLED = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/.@][^\\/]*)$/;

/** A cache by folder. It needs no limit, because an application has a fixed number of source folders. */
const packages = new Map<string, Package>();

export function packageOf(folder: string): Package {
  let found = packages.get(folder);
  if (!found) packages.set(folder, (found = describe(folder)));
  return found;
}

function describe(folder: string): Package {
  const found = search(folder);
  if (!found) return { root: fallbackRoot(folder), prefix: undefined };
  const { root, manifest } = found;
  return { root, prefix: textOf(manifest.decaflog?.namespace) ?? (isLibrary(found) ? nameOf(found) : undefined) };
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const nameOf = ({ root, manifest }: Found): string | undefined =>
  textOf(manifest.name) ?? INSTALLED.exec(root)?.[1]?.replace('\\', '/');

const fallbackRoot = (folder: string): string =>
  path.relative(workingFolder(), folder).startsWith('..') ? folder : workingFolder();

const isInstalled = (folder: string): boolean => folder.split(path.sep).includes('node_modules');

function search(root: string): Found | undefined {
  const manifest = readManifest(root);
  if (INSTALLED.test(root)) return { root, manifest: manifest ?? {} };
  if (manifest && !isMarker(manifest, root)) return { root, manifest };
  return path.dirname(root) === root ? undefined : search(path.dirname(root));
}

/** Whether this is a package.json that a build put in its output folder, mainly to set the module type. */
function isMarker(manifest: Manifest, folder: string): boolean {
  if ('name' in manifest || 'decaflog' in manifest) return false;
  return isInstalled(folder) || ('type' in manifest && Object.keys(manifest).length === 1);
}

function readManifest(folder: string): Manifest | undefined {
  try {
    const text = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
    const parsed: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The packages of the main module and of the working folder are the application, even if they are under node_modules.
 */
function isLibrary(candidate: Found): boolean {
  if (candidate.root === workingFolder()) return false;
  const applications = classPath().flatMap((folder) => search(folder) ?? []);
  if (applications.some(({ root }) => root === candidate.root)) return false;
  return isInstalled(candidate.root) || isLinkedFrom(applications, candidate);
}

/**
 * Node resolves symbolic links, so a library in a workspace is not under node_modules. Being linked proves nothing,
 * since a workspace links its applications too. A package is a library if an application depends on it, even
 * indirectly.
 */
function isLinkedFrom(applications: readonly Found[], candidate: Found): boolean {
  const name = nameOf(candidate);
  if (name === undefined) return false;
  const reached = new Map(applications.map(({ root, manifest }) => [root, manifest]));
  // This loop also visits the entries that it adds.
  for (const [root, manifest] of reached) {
    // `npm link` creates a link without declaring a dependency.
    if (!manifest.workspaces && realPath(path.join(root, 'node_modules', name)) === candidate.root) return true;
    const { dependencies, optionalDependencies, peerDependencies } = manifest;
    for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const target = locate(dependency, root);
      if (target === candidate.root) return true;
      if (target && !isInstalled(target) && !reached.has(target)) reached.set(target, readManifest(target) ?? {});
    }
  }
  return false;
}

/** The real path of the package that `name` resolves to from `folder`. */
function locate(name: string, folder: string): string | undefined {
  const parent = path.dirname(folder);
  return realPath(path.join(folder, 'node_modules', name)) ?? (parent === folder ? undefined : locate(name, parent));
}

function realPath(file: string): string | undefined {
  try {
    return fs.existsSync(file) ? fs.realpathSync(file) : undefined;
  } catch {
    return undefined;
  }
}
