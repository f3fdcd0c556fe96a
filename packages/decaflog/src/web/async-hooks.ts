// Takes the place of `node:async_hooks`. It uses the runtime's own AsyncLocalStorage if there is one.
import { warnOnce } from '@decaflog/core/status';
import type * as Node from 'node:async_hooks';
import { isPromise } from './types';

interface Host {
  readonly AsyncLocalStorage?: typeof Node.AsyncLocalStorage;
  readonly process?: Partial<NodeJS.Process>;
}

/** Next.js and Vercel have it as a global. Cloudflare has the module, if its compatibility with Node is on. */
function findHostStorage(): typeof Node.AsyncLocalStorage | undefined {
  const host = globalThis as Host;
  return host.AsyncLocalStorage ?? host.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
}

const HostStorage = findHostStorage();

/** A page and its workers have a location, and serve one user. A server has none, and serves many. */
const servesOneUser = 'location' in globalThis && !('EdgeRuntime' in globalThis) && !HostStorage;

const storages: AsyncLocalStorage<unknown>[] = [];

export class AsyncLocalStorage<T> {
  readonly #host = HostStorage && new HostStorage<T>();
  #current: T | undefined;

  constructor() {
    storages.push(this);
  }

  getStore(): T | undefined {
    return this.#host ? this.#host.getStore() : this.#current;
  }

  run<R>(store: T, work: () => R): R {
    if (this.#host) return this.#host.run(store, work);
    const outer = this.#current;
    this.#current = store;
    try {
      const result = work();
      if (isPromise(result))
        warnOnce(
          'This runtime has no AsyncLocalStorage, so a scope of ThreadContext ends at its first await. ' +
            'A logger from log.child({ … }) keeps its entries',
        );
      return result;
    } finally {
      this.#current = outer;
    }
  }

  /** On an edge server nothing tells us where a request ends, so the store would reach other users' requests. */
  enterWith(store: T): void {
    if (servesOneUser) this.#current = store;
    else warnOnce('In an edge runtime, ThreadContext can be changed only inside ThreadContext.run({}, handler)');
  }
}

/** Keeps the stores of the time when it was made. */
export class AsyncResource {
  readonly #stores = storages.map((storage) => ({ storage, store: storage.getStore() }));

  runInAsyncScope<Args extends unknown[], R>(work: (...args: Args) => R, receiver: unknown, ...args: Args): R {
    let call = (): R => work.apply(receiver, args);
    for (const { storage, store } of this.#stores) {
      const inner = call;
      call = () => storage.run(store, inner);
    }
    return call();
  }
}
