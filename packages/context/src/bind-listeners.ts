import type { EventEmitter } from 'node:events';
import { storage, type Scope } from './scope';

export type Listener = ((...args: unknown[]) => void) & { listener?: Listener };

/** Has each listener that is added to `emitter` from now on called in the scope that added it, if `wanted` says so. */
export function bindListeners(emitter: EventEmitter, wanted: (scope: Scope) => boolean): void {
  emitter.on = binding(emitter.on, wanted);
  emitter.addListener = binding(emitter.addListener, wanted);
  emitter.prependListener = binding(emitter.prependListener, wanted);
}

function binding(add: EventEmitter['on'], wanted: (scope: Scope) => boolean): EventEmitter['on'] {
  return function (this: EventEmitter, name: string | symbol, listener: Listener): EventEmitter {
    const scope = storage.getStore();
    if (!scope || !wanted(scope) || typeof listener !== 'function') return add.call(this, name, listener);
    const bound: Listener = (...args) => {
      // `once` wraps its listener, and would look in vain for that wrapper to remove it.
      if (listener.listener) this.removeListener(name, bound);
      storage.run(scope, () => listener.apply(this, args));
    };
    bound.listener = listener.listener ?? listener;
    return add.call(this, name, bound);
  };
}
