import { AsyncLocalStorage } from 'node:async_hooks';
import type { ContextData } from './context-data';

/** What a thread is in Java: the owner of a context map and stack. */
export interface Scope {
  data: ContextData;
  stack: readonly string[];
  /** True in `run` and in a request, where a change reaches all who share the scope. Otherwise it is copied on write. */
  readonly shared: boolean;
  /** Set inside an HTTP request: called when `run` opens a scope below the request's own. */
  readonly onNested: (() => void) | undefined;
}

export const NO_STACK: readonly string[] = [];

export const storage = new AsyncLocalStorage<Scope>();
