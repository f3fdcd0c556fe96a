// The copy of the package that is loaded first serves all others, since it may already hold open files and context.
// If it is an older release, it lacks some of the names that a later copy exports.

/** What the runtime of every release has. */
interface AnyRuntime {
  readonly tooling: { complain(message: string): void };
}

const CAUSE = 'An older copy of decaflog was loaded first and serves the whole process';
const MEND = '"npm ls decaflog" shows the copies: update the older one, or load the newer one first';

/** Takes the place of an export that `runtime` lacks. To call it, or any method of it, throws an error that says why. */
export function missingExport(runtime: AnyRuntime, name: string): unknown {
  runtime.tooling.complain(`${CAUSE}, so calls behave as in that release. ${MEND}`);
  function refuse(): never {
    throw new Error(`${CAUSE}, and it has no ${name}. ${MEND}`);
  }
  return new Proxy(refuse, {
    get: (target, key) => (typeof key === 'symbol' || key in target ? Reflect.get(target, key) : refuse),
  });
}
