import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

/** All threads of a JVM share one configuration. Here a worker thread starts from what its parent had set by then. */
export interface Inheritance {
  readonly properties: ReadonlyMap<string, string>;
  /** What `Configurator.initialize` was given. */
  readonly input: readonly string[] | { readonly xml: string } | undefined;
  readonly folder: string;
}

const KEY = 'decaflog.inheritance.v1';

export const inherited = (isMainThread ? {} : (getEnvironmentData(KEY) ?? {})) as Partial<Inheritance>;

let bequest = inherited;

export function bequeath(changes: Partial<Inheritance>): void {
  bequest = { ...bequest, ...changes };
  setEnvironmentData(KEY, bequest);
}
