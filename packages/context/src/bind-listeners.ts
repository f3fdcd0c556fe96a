import type { EventEmitter } from 'node:events';
import { storage, type Scope } from './scope';

export type Listener = ((...args: unknown[]) => void) & { listener?: Listener };

/**
 * Makes each listener that is added to `emitter` from now on run in the scope in which it was added. This applies only
 * to the scopes for which `wanted` returns true.
 */
export function bindListeners(emitter: EventEmitter, wanted: (scope: Scope) => boolean): void {
  emitter.on = withBinding(emitter.on, wanted);
  emitter.addListener = withBinding(emitter.addListener, wanted);
  emitter.prependListener = withBinding(emitter.prependListener, wanted);
}

function withBinding(add: EventEmitter['on'], wanted: (scope: Scope) => boolean): EventEmitter['on'] {
  return function (this: EventEmitter, name: string | symbol, listener: Listener): EventEmitter {
    const scope = storage.getStore();
    if (!scope || !wanted(scope) || typeof listener !== 'function') return add.call(this, name, listener);
    const bound: Listener = (...args) => {
      // `once` removes its own wrapper after the first call. It cannot find that wrapper inside ours, so we remove
      // ours.
      if (listener.listener) this.removeListener(name, bound);
      storage.run(scope, () => listener.apply(this, args));
    };
    bound.listener = listener.listener ?? listener;
    return add.call(this, name, bound);
  };
}
