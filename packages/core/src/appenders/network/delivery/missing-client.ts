import { causeOf } from '../../../status/status-logger';

/**
 * Creates the error for an optional peer dependency that failed to load. Keep each `require` of such a dependency
 * directly inside a `try`: that is how esbuild and webpack know that it may be missing.
 */
export function missingClient(name: string, cause: unknown): Error {
  const absent = (cause as NodeJS.ErrnoException | undefined)?.code === 'MODULE_NOT_FOUND';
  const state = absent ? 'is not installed' : `cannot be loaded (${causeOf(cause)})`;
  return new Error(`it needs the package ${name}, which ${state}: run "npm install ${name}"`, { cause });
}
