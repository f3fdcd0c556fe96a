import { ContextData } from './context-data';
import { activateContext } from './request-scope';
import { NO_STACK, storage, type Scope } from './scope';
import { NO_TEMPORARY_CHANGES, withoutEnded, type ContextState } from './temporary-changes';

/** `log4j2.disableThreadContextMap` and `log4j2.disableThreadContextStack`: what is disabled stays empty. */
export const disabled = { map: false, stack: false };

/**
 * The context outside any scope while it has temporary changes. Each write there makes a new context, and the caller
 * of an async function keeps the one that the function had at its first `await`. Ending a change cannot reach all
 * of those, so each one takes back the ended changes when it is read.
 */
class FlowWithTemporaryChanges implements Scope {
  readonly shared = false;
  readonly onNested = undefined;
  #state: ContextState;

  constructor(state: ContextState) {
    this.#state = state;
  }

  get state(): ContextState {
    return (this.#state = withoutEnded(this.#state));
  }

  get data(): ContextData {
    return this.state.data;
  }

  get stack(): readonly string[] {
    return this.state.stack;
  }
}

/** Kept apart from the shared scopes themselves, since most requests never have any. */
const temporaryChanges = new WeakMap<Scope, typeof NO_TEMPORARY_CHANGES>();

export function stateOf(scope: Scope | undefined): ContextState {
  if (scope instanceof FlowWithTemporaryChanges) return scope.state;
  const { hidden, pushed } = (scope && temporaryChanges.get(scope)) ?? NO_TEMPORARY_CHANGES;
  return { data: scope?.data ?? ContextData.EMPTY, stack: scope?.stack ?? NO_STACK, hidden, pushed };
}

/** Changes a shared scope for all who share it. Otherwise the change is for the rest of the current flow. */
export function setState(scope: Scope | undefined, state: ContextState): void {
  if (scope?.shared) {
    temporaryChanges.set(scope, state);
    scope.data = state.data;
    scope.stack = state.stack;
  } else {
    activateContext();
    const isTemporary = state.hidden.size > 0 || state.pushed.length > 0;
    const { data, stack } = state;
    storage.enterWith(
      isTemporary ? new FlowWithTemporaryChanges(state) : { data, stack, shared: false, onNested: undefined },
    );
  }
}

/** Gives the current context this map and stack for good. */
export function update(data: ContextData, stack: readonly string[]): void {
  if (disabled.map) data = ContextData.EMPTY;
  if (disabled.stack) stack = NO_STACK;
  const scope = storage.getStore();
  if (!scope?.shared) return setState(scope, { ...stateOf(scope), data, stack });
  scope.data = data;
  scope.stack = stack;
}

/** Also empties what the current context got before the properties were read. */
export function disableContext(map: boolean, stack: boolean): void {
  Object.assign(disabled, { map, stack });
  const scope = storage.getStore();
  if (scope && (map || stack)) update(scope.data, scope.stack);
}
