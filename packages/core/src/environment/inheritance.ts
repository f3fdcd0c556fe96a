import { hasLoaded, isMainThread, loadThreads } from './node-internals';

/** All threads of a JVM share one configuration. Here a worker thread starts from what its parent had set by then. */
export interface Inheritance {
  readonly properties: ReadonlyMap<string, string>;
  /** What `Configurator.initialize` was given. */
  readonly input: readonly string[] | { readonly xml: string } | undefined;
  readonly folder: string;
}

const KEY = 'decaflog.inheritance.v1';
/** The process id, a space and the folder. A child process is given the variable too, and has a folder of its own. */
const FOLDER_VARIABLE = 'DECAFLOG_WORKER_FOLDER';
const OWN = `${process.pid} `;

function fromParent(): Partial<Inheritance> {
  const given = loadThreads().getEnvironmentData(KEY) as Partial<Inheritance> | undefined;
  const variable = process.env[FOLDER_VARIABLE];
  return given ?? (variable?.startsWith(OWN) ? { folder: variable.slice(OWN.length) } : {});
}

export const inherited = isMainThread ? {} : fromParent();

let bequest = inherited;

export function bequeath(changes: Partial<Inheritance>): void {
  bequest = { ...bequest, ...changes };
  // Most programs have only a folder to pass on, and no thread to pass it to.
  if (!bequest.input && !bequest.properties && !hasLoaded('worker_threads'))
    process.env[FOLDER_VARIABLE] = OWN + bequest.folder;
  else loadThreads().setEnvironmentData(KEY, bequest);
}
