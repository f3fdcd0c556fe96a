import { causeOf } from '../../../status/status-logger';

/**
 * The error for an optional peer dependency that did not load. Each `require` of one stands directly in a `try`,
 * which tells esbuild and webpack that it may be absent.
 */
export function missingClient(name: string, cause: unknown): Error {
  const absent = (cause as NodeJS.ErrnoException | undefined)?.code === 'MODULE_NOT_FOUND';
  const state = absent ? 'is not installed' : `cannot be loaded (${causeOf(cause)})`;
  return new Error(`it needs the package ${name}, which ${state}: run "npm install ${name}"`, { cause });
}
