/**
 * Changes to a context that are reverted later, such as those made by CloseableThreadContext.
 *
 * Unlike blocks on a Java thread, asynchronous functions overlap, so changes do not always end in reverse order. Each
 * key therefore has a chain of the values that its temporary entries hide. The key's value changes only when the newest
 * change in its chain ends. It then becomes the value of the newest change that is still active, or else the original
 * value. Once all changes have ended, in any order, the context is back in its original state.
 */
import type { ContextData } from './context-data';

/** Shared by a group of changes that all end at the same time. */
export interface Lifetime {
  ended: boolean;
}

/** The previous entry of a key, hidden by a temporary entry. */
export interface Hidden {
  readonly lifetime: Lifetime;
  /** Undefined if the key had no entry before. */
  entry: { readonly value: unknown } | undefined;
  /** The next link in the chain, if the hidden entry was also temporary. */
  beneath: Hidden | undefined;
}

export interface ContextState {
  readonly data: ContextData;
  readonly stack: readonly string[];
  readonly hidden: ReadonlyMap<string, Hidden>;
  readonly pushed: readonly { readonly lifetime: Lifetime; readonly text: string }[];
}

export const NO_TEMPORARY_CHANGES: Pick<ContextState, 'hidden' | 'pushed'> = { hidden: new Map(), pushed: [] };

export function withTemporaryEntries(state: ContextState, entries: ContextData, lifetime: Lifetime): ContextState {
  const hidden = new Map(state.hidden);
  for (const key of entries.keys) {
    const entry = state.data.has(key) ? { value: state.data.get(key) } : undefined;
    hidden.set(key, { lifetime, entry, beneath: hidden.get(key) });
  }
  return { ...state, data: state.data.with(entries), hidden };
}

export function withTemporaryTexts(state: ContextState, texts: readonly string[], lifetime: Lifetime): ContextState {
  const pushed = [...state.pushed, ...texts.map((text) => ({ lifetime, text }))];
  return { ...state, stack: [...state.stack, ...texts], pushed };
}

/** Removes the ended changes directly beneath `hidden`. Otherwise the chain would grow for as long as tasks overlap. */
export function shortenChain(hidden: Hidden): void {
  while (hidden.beneath?.lifetime.ended) {
    hidden.entry = hidden.beneath.entry;
    hidden.beneath = hidden.beneath.beneath;
  }
}

/** Returns the state with all ended changes reverted, or the same object if none has ended. */
export function withoutEnded(state: ContextState): ContextState {
  for (const [key, top] of state.hidden) {
    if (!top.lifetime.ended) continue;
    shortenChain(top);
    const hidden = new Map(state.hidden);
    if (top.beneath) hidden.set(key, top.beneath);
    else hidden.delete(key);
    state = {
      ...state,
      hidden,
      data: top.entry ? state.data.with({ [key]: top.entry.value }) : state.data.without(key),
    };
  }
  if (!state.pushed.some(({ lifetime }) => lifetime.ended)) return state;
  const stack = [...state.stack];
  for (const { lifetime, text } of state.pushed) {
    const at = lifetime.ended ? stack.lastIndexOf(text) : -1;
    if (at >= 0) stack.splice(at, 1);
  }
  return { ...state, stack, pushed: state.pushed.filter(({ lifetime }) => !lifetime.ended) };
}
