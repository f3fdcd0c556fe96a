let pinned: string | undefined;

/**
 * Like `process.cwd()`, but does not throw if the folder has been deleted, as an old release may be by a deployment.
 */
export function currentFolder(): string {
  try {
    return process.cwd();
  } catch {
    return process.env.PWD ?? '/';
  }
}

/**
 * The folder against which the configuration's relative paths are resolved. A JVM cannot change its working folder, so
 * configurations assume that it is fixed. A call to `process.chdir` must not make a later Route, reload or Delete
 * action use a different folder.
 */
export const workingFolder = (): string => pinned ?? currentFolder();

/** Fixes the working folder. Passing undefined makes it follow the process's current folder again. */
export function pinWorkingFolder(folder: string | undefined): void {
  pinned = folder;
}
