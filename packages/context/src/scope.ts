import { AsyncLocalStorage } from 'node:async_hooks';
import type { ContextData } from './context-data';
import type { RootScope } from './root-scope';

/** The owner of a context map and a context stack. It plays the role that a thread plays in Java. */
export interface Scope {
  data: ContextData;
  stack: readonly string[];
  /**
   * True inside `ThreadContext.run` and inside a request, where a change is visible to all code in the scope. Otherwise
   * the scope is copied on write.
   */
  readonly shared: boolean;
  /**
   * Set only inside an HTTP request. It is called when `ThreadContext.run` opens a scope within the request's scope.
   */
  readonly onNested: (() => void) | undefined;
  /** The request or outermost `run` that this scope is part of. Only a shared scope has one. */
  readonly root?: RootScope | undefined;
}

export const NO_STACK: readonly string[] = [];

export const storage = new AsyncLocalStorage<Scope>();
