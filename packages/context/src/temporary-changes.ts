/**
 * Changes to a context that are taken back later, as CloseableThreadContext's are.
 *
 * Unlike blocks on a Java thread, asynchronous functions overlap, so changes are not taken back in reverse order. Each
 * key therefore has a chain of the values that it hides. Only when the top of a chain has ended does the key change,
 * to the nearest value beneath whose change still lasts, or else to the one it had at first. Once all changes have
 * ended, in whatever order, nothing of them is left.
 */
import type { ContextData } from './context-data';

/** Shared by the changes that end together. */
export interface Lifetime {
  ended: boolean;
}

/** What a temporary entry hides. */
export interface Hidden {
  readonly lifetime: Lifetime;
  /** Undefined if the key had no entry. */
  entry: { readonly value: unknown } | undefined;
  /** Set if that entry was temporary too. */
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

/** Takes the ended changes right beneath `hidden` out of its chain, which would otherwise grow while work overlaps. */
export function shortenChain(hidden: Hidden): void {
  while (hidden.beneath?.lifetime.ended) {
    hidden.entry = hidden.beneath.entry;
    hidden.beneath = hidden.beneath.beneath;
  }
}

/** The state with the ended changes taken back; the same object if there are none. */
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
