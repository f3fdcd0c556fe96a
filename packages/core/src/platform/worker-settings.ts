import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

/** All threads of a JVM share one configuration. Here a worker thread starts from what its parent had set by then. */
export interface WorkerSettings {
  readonly properties: ReadonlyMap<string, string>;
  /** What `Configurator.initialize` was given. */
  readonly input: readonly string[] | { readonly xml: string } | undefined;
  readonly folder: string;
}

const KEY = 'decaflog.inheritance.v1';

export const inherited = (isMainThread ? {} : (getEnvironmentData(KEY) ?? {})) as Partial<WorkerSettings>;

let shared = inherited;

export function shareWithWorkers(changes: Partial<WorkerSettings>): void {
  shared = { ...shared, ...changes };
  setEnvironmentData(KEY, shared);
}
