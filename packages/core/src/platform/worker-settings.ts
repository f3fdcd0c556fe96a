import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

/**
 * The settings that a worker thread inherits. In Java all threads share one configuration. In Node each worker loads
 * its own, using the settings that its parent had when the worker was created.
 */
interface WorkerSettings {
  readonly properties: ReadonlyMap<string, string>;
  /** The argument that was passed to `Configurator.initialize`. */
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
