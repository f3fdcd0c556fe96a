let pinned: string | undefined;

/** `process.cwd()` throws once the folder is deleted, as an old release's is after a deployment. */
export function currentFolder(): string {
  try {
    return process.cwd();
  } catch {
    return process.env.PWD ?? '/';
  }
}

/**
 * Where the configuration's relative paths start. A JVM cannot change its working folder, so files are written as if
 * there were no `process.chdir`: a later route, reload or Delete must not land in another folder.
 */
export const workingFolder = (): string => pinned ?? currentFolder();

/** Undefined follows the process again. */
export function pinWorkingFolder(folder: string | undefined): void {
  pinned = folder;
}
