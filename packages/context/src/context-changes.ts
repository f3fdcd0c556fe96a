import { ContextData, type ContextEntries } from './context-data';
import { storage, type Scope } from './scope';
import { disabled, setState, stateOf } from './scope-state';
import { shortenChain, withoutEnded, withTemporaryEntries, withTemporaryTexts } from './temporary-changes';
import type { ContextState, Hidden, Lifetime } from './temporary-changes';

/** A set of temporary changes to the current context. `undo` reverts them all, and can be called from any context. */
export class ContextChanges {
  #lifetime: Lifetime = { ended: false };
  readonly #hidden: Hidden[] = [];
  readonly #sharedScopes = new Set<Scope>();

  put(entries: ContextEntries): void {
    if (disabled.map) return;
    const added = ContextData.EMPTY.with(entries);
    const { hidden } = this.#change((state) => withTemporaryEntries(state, added, this.#lifetime));
    for (const key of added.keys) this.#hidden.push(hidden.get(key)!);
  }

  push(texts: readonly string[]): void {
    if (!disabled.stack) this.#change((state) => withTemporaryTexts(state, texts, this.#lifetime));
  }

  undo(): void {
    this.#lifetime.ended = true;
    this.#lifetime = { ended: false };
    this.#hidden.splice(0).forEach(shortenChain);
    for (const scope of this.#sharedScopes) setState(scope, withoutEnded(stateOf(scope)));
    this.#sharedScopes.clear();
  }

  #change(change: (state: ContextState) => ContextState): ContextState {
    const scope = storage.getStore();
    if (scope?.shared) this.#sharedScopes.add(scope);
    const state = change(stateOf(scope));
    setState(scope, state);
    return state;
  }
}
