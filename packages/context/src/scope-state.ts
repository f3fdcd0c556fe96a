import { ContextData } from './context-data';
import { activateContext } from './request-scope';
import { NO_STACK, storage, type Scope } from './scope';
import { NO_TEMPORARY_CHANGES, withoutEnded, type ContextState } from './temporary-changes';

/** Set by `log4j2.disableThreadContextMap` and `log4j2.disableThreadContextStack`. A disabled part stays empty. */
export const disabled = { map: false, stack: false };

/**
 * The context of an asynchronous flow that is outside any scope and has temporary changes. Each write outside a scope
 * creates a new context, and the caller of an async function keeps the context that the function had at its first
 * `await`. Undoing a change cannot reach all of those contexts, so each one reverts the ended changes when it is read.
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

/** The temporary changes of shared scopes. They are stored outside the scopes because most requests never have any. */
const temporaryChanges = new WeakMap<Scope, typeof NO_TEMPORARY_CHANGES>();

export function stateOf(scope: Scope | undefined): ContextState {
  if (scope instanceof FlowWithTemporaryChanges) return scope.state;
  const { hidden, pushed } = (scope && temporaryChanges.get(scope)) ?? NO_TEMPORARY_CHANGES;
  return { data: scope?.data ?? ContextData.EMPTY, stack: scope?.stack ?? NO_STACK, hidden, pushed };
}

/** Updates a shared scope in place. Outside one, the change applies only to the rest of the current flow. */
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

/** Replaces the map and the stack of the current context. Unlike a temporary change, this is never reverted. */
export function update(data: ContextData, stack: readonly string[]): void {
  if (disabled.map) data = ContextData.EMPTY;
  if (disabled.stack) stack = NO_STACK;
  const scope = storage.getStore();
  if (!scope?.shared) return setState(scope, { ...stateOf(scope), data, stack });
  scope.data = data;
  scope.stack = stack;
}

/** Disables the map or the stack, and clears whatever the current context put there before the settings were read. */
export function disableContext(map: boolean, stack: boolean): void {
  Object.assign(disabled, { map, stack });
  const scope = storage.getStore();
  if (scope && (map || stack)) update(scope.data, scope.stack);
}
