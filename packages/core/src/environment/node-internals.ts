/**
 * Whether Node has loaded any of these of its own modules; true if it does not tell. Its streams, sockets and threads
 * are a fifth of our start-up, and a program that has not loaded them cannot have used them.
 */
export function hasLoaded(...names: string[]): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return (
    !moduleLoadList?.includes('NativeModule fs') ||
    names.some((name) => moduleLoadList.includes(`NativeModule ${name}`))
  );
}

/** Puts off loading one of Node's modules, unless Node has it: jest fails a run for a `require` after a test file's end. */
export function onNeed<T>(name: string, load: () => T): () => T {
  let loaded = hasLoaded(name) ? load() : undefined;
  return () => (loaded ??= load());
}

export const loadOs = onNeed('os', () => require('node:os') as typeof import('node:os'));

export const loadThreads = (): typeof import('node:worker_threads') =>
  require('node:worker_threads') as typeof import('node:worker_threads');

/** Every worker begins by loading that module. */
export const isMainThread = !hasLoaded('internal/worker') || loadThreads().isMainThread;
