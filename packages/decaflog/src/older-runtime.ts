// The copy of the package that is loaded first serves all others, since it may already hold open files and context.
// If it is an older release, it lacks some of the names that a later copy exports.

/** The part of the runtime that every release has. `complain` is a released name, so it cannot change. */
interface AnyRuntime {
  readonly tooling: { complain(message: string): void };
}

const CAUSE = 'An older copy of decaflog was loaded first and serves the whole process';
const FIX = '"npm ls decaflog" shows the copies: update the older one, or load the newer one first';

/** Stands in for an export that `runtime` lacks. Calling it, or any method of it, throws an error that explains why. */
export function missingExport(runtime: AnyRuntime, name: string): unknown {
  runtime.tooling.complain(`${CAUSE}, so calls behave as in that release. ${FIX}`);
  function refuse(): never {
    throw new Error(`${CAUSE}, and it has no ${name}. ${FIX}`);
  }
  return new Proxy(refuse, {
    get: (target, key) => (typeof key === 'symbol' || key in target ? Reflect.get(target, key) : refuse),
  });
}
