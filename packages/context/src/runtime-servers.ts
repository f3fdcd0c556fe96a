// Bun and Deno offer no hook for the start of a request, so we wrap their `serve` functions. Both runtimes also call
// those functions for a module's `export default { fetch }`.
import { ContextData } from './context-data';
import { RootScope, runAsRoot } from './root-scope';
import { NO_STACK, storage, type Scope } from './scope';

type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Options = Record<string, unknown>;

/**
 * The scope in which each error was thrown. The server's error handler needs this because it does not receive the
 * request. The value is null if several requests threw the same object, since we cannot know which one is being
 * handled.
 */
const scopesOfErrors = new WeakMap<object, Scope | null>();

const isObject = (value: unknown): value is Options => typeof value === 'object' && value !== null;

const newScope = (state: RootScope['state']): Scope & { root: RootScope } => ({
  data: ContextData.EMPTY,
  stack: NO_STACK,
  shared: true,
  onNested: undefined,
  root: new RootScope(state),
});

/** Makes later calls to `Bun.serve` and `Deno.serve` handle each request in an empty scope. Does nothing in Node. */
export function scopeRuntimeServers(): void {
  const { Bun, Deno } = globalThis as { Bun?: Options; Deno?: Options };
  if (Bun) wrapMethod(Bun, 'serve', withBunOptions, (server) => wrapMethod(server, 'reload', withBunOptions));
  if (Deno) wrapMethod(Deno, 'serve', withDenoArguments);
}

function wrapMethod(
  owner: Options,
  name: string,
  change: (args: unknown[]) => unknown[],
  onResult?: (result: Options) => void,
): void {
  const method = owner[name];
  if (typeof method !== 'function') return;
  // Unlike an assignment, `Reflect.set` does not throw if the host has frozen the object.
  Reflect.set(owner, name, (...args: unknown[]): unknown => {
    const result: unknown = method.apply(owner, change(args));
    if (isObject(result)) onResult?.(result);
    return result;
  });
}

function withBunOptions([options, ...rest]: unknown[]): unknown[] {
  if (!isObject(options)) return [options, ...rest];
  const scoped = (handler: unknown): unknown => inNewScope(handler, options.error !== undefined);
  // A Bun route is a function, an object with a function for each HTTP method, or a static response.
  const routes = (table: unknown): unknown => mapValues(table, (route) => mapValues(scoped(route), scoped));
  return [withChanges(options, { fetch: scoped, routes, error: inScopeOfError }), ...rest];
}

/** `Deno.serve` takes its handler as an argument before or after the options, or as the `handler` option. */
function withDenoArguments(args: unknown[]): unknown[] {
  const scoped = (handler: unknown): unknown => inNewScope(handler, args.find(isObject)?.onError !== undefined);
  return args.map((arg) =>
    isObject(arg) ? withChanges(arg, { handler: scoped, onError: inScopeOfError }) : scoped(arg),
  );
}

/** Returns a modified copy of the options. It inherits from the original, which may be an instance of a class. */
function withChanges(options: Options, changes: Record<string, (value: unknown) => unknown>): Options {
  const copy = { ...options };
  for (const [name, change] of Object.entries(changes)) if (options[name]) copy[name] = change(options[name]);
  return Object.setPrototypeOf(copy, options) as Options;
}

/** Maps the values of a plain object. Any other value is returned unchanged. */
function mapValues(table: unknown, change: (value: unknown) => unknown): unknown {
  if (!isObject(table) || ![Object.prototype, null].includes(Object.getPrototypeOf(table))) return table;
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));
}

function inNewScope(handler: unknown, hasErrorHandler: boolean): unknown {
  if (typeof handler !== 'function') return handler;
  return withLengthOf(handler, function (this: unknown, ...args: unknown[]): unknown {
    const scope = newScope('running');
    const handle = (): unknown => runAsRoot(scope, () => (handler as Callable).apply(this, args));
    return hasErrorHandler ? recordingErrorScopes(handle, scope) : handle();
  });
}

/** Copies a handler's `length` to its wrapper, because Deno passes only as many arguments as a handler declares. */
const withLengthOf = ({ length }: { length: number }, wrapper: Callable): Callable =>
  Object.defineProperty(wrapper, 'length', { value: length });

function recordingErrorScopes(handle: () => unknown, scope: Scope): unknown {
  const rethrow = (error: unknown): never => {
    if (isObject(error)) scopesOfErrors.set(error, scopesOfErrors.has(error) ? null : scope);
    throw error;
  };
  try {
    const result = handle();
    return result instanceof Promise ? result.catch(rethrow) : result;
  } catch (error) {
    return rethrow(error);
  }
}

function inScopeOfError(handler: unknown): unknown {
  if (typeof handler !== 'function') return handler;
  return function (this: unknown, error: unknown, ...rest: unknown[]): unknown {
    const scope = (isObject(error) && scopesOfErrors.get(error)) || newScope('returned');
    return storage.run(scope, () => (handler as Callable).call(this, error, ...rest));
  };
}
