// Takes the place of `node:async_hooks`. It uses the runtime's own AsyncLocalStorage if there is one.
import { warnOnce } from '@decaflog/core/status';
import type * as Node from 'node:async_hooks';
import { isPromise } from './types';

interface Host {
  readonly AsyncLocalStorage?: typeof Node.AsyncLocalStorage;
  readonly process?: Partial<NodeJS.Process>;
}

/** Next.js and Vercel provide it as a global. Cloudflare provides the module if Node compatibility is turned on. */
function findHostStorage(): typeof Node.AsyncLocalStorage | undefined {
  const host = globalThis as Host;
  return host.AsyncLocalStorage ?? host.process?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
}

const HostStorage = findHostStorage();

/** A web page and its workers have a `location` and serve one user. A server has none, and serves many users. */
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

  run<R>(store: T, task: () => R): R {
    if (this.#host) return this.#host.run(store, task);
    const outer = this.#current;
    this.#current = store;
    try {
      const result = task();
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

  /** On an edge server we cannot tell where a request ends, so the store would leak into other users' requests. */
  enterWith(store: T): void {
    if (servesOneUser) this.#current = store;
    else warnOnce('In an edge runtime, ThreadContext can be changed only inside ThreadContext.run({}, handler)');
  }
}

/** Captures the current stores, and runs functions with them later. */
export class AsyncResource {
  readonly #stores = storages.map((storage) => ({ storage, store: storage.getStore() }));

  runInAsyncScope<Args extends unknown[], R>(task: (...args: Args) => R, receiver: unknown, ...args: Args): R {
    let call = (): R => task.apply(receiver, args);
    for (const { storage, store } of this.#stores) {
      const inner = call;
      call = () => storage.run(store, inner);
    }
    return call();
  }
}
