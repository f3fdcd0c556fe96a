import type { Stats } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { fs } from '../platform/file-system';
import { activeRecord } from '../platform/load-record';
import { workingFolder } from '../platform/working-folder';

/** A URI scheme. It needs at least two letters, so that the `C:` of a Windows path is not taken for one. */
const SCHEME = /^([a-z][a-z0-9+.-]+):/i;

function statOf(file: string): Stats | undefined {
  try {
    // Most files that are searched for do not exist, and `existsSync` finds that out several times faster.
    return fs.existsSync(file) ? fs.statSync(file) : undefined;
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  const record = activeRecord();
  if (statOf(file)?.isDirectory() === false || record?.earlierCopy(file)) return true;
  record?.files.set(file, undefined);
  return false;
}

let mainPackage: { readonly main: string; readonly root: string | undefined } | undefined;

function mainPackageRoot(): string | undefined {
  // A process manager such as PM2 starts its own script, and puts the application's path in this variable.
  const main = process.env.pm_exec_path ?? process.argv[1];
  if (!main || !path.isAbsolute(main)) return undefined;
  if (mainPackage?.main !== main) mainPackage = { main, root: packageRootOf(main) };
  return mainPackage.root;
}

/** The folder of the nearest package.json. */
function packageRootOf(main: string): string | undefined {
  try {
    main = fs.realpathSync.native(main);
  } catch {
    // With `node app` the path lacks its extension and cannot be resolved, but its folder is still correct.
  }
  let folder = statOf(main)?.isDirectory() ? main : path.dirname(main);
  while (!isFile(path.join(folder, 'package.json'))) {
    if (folder === path.dirname(folder)) return undefined;
    folder = path.dirname(folder);
  }
  return folder;
}

/** The folders that stand in for Java's class path, in the order of search. They need not exist. */
export function classPath(): string[] {
  const roots = new Set([workingFolder(), mainPackageRoot() ?? workingFolder()]);
  return [...roots].flatMap((root) => [root, path.join(root, 'config'), path.join(root, 'src', 'main', 'resources')]);
}

export const findOnClassPath = (name: string): string | undefined =>
  classPath()
    .map((folder) => path.resolve(folder, name))
    .find(isFile);

/** The path that a `file:` URI names. As in Java, a relative form such as `file:conf/a.xml` is accepted too. */
export function pathOfFileUri(uri: string): string {
  const rest = uri.slice('file:'.length);
  try {
    return rest.startsWith('/') ? fileURLToPath(uri) : decodeURIComponent(rest);
  } catch {
    return rest.replace(/^\/\//, '');
  }
}

/**
 * The absolute path of the file that a path, a `file:` URI or a `classpath:` URI names, if there is one.
 * A relative path is tried in `baseDir`, then on the class path.
 */
export function findResource(pathOrUri: string, baseDir?: string): string | undefined {
  const scheme = pathOrUri.includes(':') ? SCHEME.exec(pathOrUri)?.[1]?.toLowerCase() : undefined;
  const onClassPath = scheme === 'classpath' || scheme === 'classloader';
  let name = scheme === 'file' ? pathOfFileUri(pathOrUri) : pathOrUri;
  if (onClassPath) name = name.slice(scheme.length + 1).replace(/^\/+/, '');
  if (path.isAbsolute(name)) return isFile(name) ? path.resolve(name) : undefined;
  const beside = baseDir === undefined || onClassPath ? undefined : path.resolve(baseDir, name);
  return beside !== undefined && isFile(beside) ? beside : findOnClassPath(name);
}
