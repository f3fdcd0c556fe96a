import { ContextData, type ContextEntries } from './context-data';
import { activateContext } from './request-scope';
import { NO_STACK, storage } from './scope';

const currentData = (): ContextData => storage.getStore()?.data ?? ContextData.EMPTY;
const currentStack = (): readonly string[] => storage.getStore()?.stack ?? NO_STACK;

/** A JavaScript caller may pass anything. */
function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[unreadable]';
  }
}

function update(data: ContextData, stack: readonly string[]): void {
  const scope = storage.getStore();
  if (scope?.shared) {
    scope.data = data;
    scope.stack = stack;
  } else {
    activateContext();
    storage.enterWith({ data, stack, shared: false, onNested: undefined });
  }
}

/**
 * Entries that every event of a scope carries. A scope is opened by `run` and by each incoming HTTP request.
 * @example
 * ThreadContext.run({ loginId: 'User1' }, () => log.info('signed in'));
 */
export const ThreadContext = {
  /** Calls `fn` in a new scope that starts from a copy of the current one, with `entries` added. */
  run<T>(entries: ContextEntries, fn: () => T): T {
    if (typeof fn !== 'function') throw new TypeError('ThreadContext.run takes entries and a function: run({}, fn)');
    activateContext();
    const { data = ContextData.EMPTY, stack = NO_STACK, onNested } = storage.getStore() ?? {};
    onNested?.();
    return storage.run({ data: data.with(entries), stack, shared: true, onNested }, fn);
  },
  /** Sets an entry for the whole scope; outside any scope, for the rest of the current asynchronous flow. */
  put(key: string, value: unknown): void {
    update(currentData().with({ [asText(key)]: value }), currentStack());
  },
  putAll(entries: ContextEntries): void {
    update(currentData().with(entries), currentStack());
  },
  /** The value as it was put. */
  get<T = string>(key: string): T | undefined {
    return currentData().get(asText(key)) as T | undefined;
  },
  remove(key: string): void {
    update(currentData().without(asText(key)), currentStack());
  },
  containsKey(key: string): boolean {
    return currentData().has(asText(key));
  },
  /** A copy of the entries. */
  getContext(): Record<string, unknown> {
    return currentData().toObject();
  },
  clearMap(): void {
    update(ContextData.EMPTY, currentStack());
  },
  /** Adds to the stack that `%x` prints. */
  push(text: string): void {
    update(currentData(), [...currentStack(), asText(text)]);
  },
  /** Removes and returns the top of the stack, or `''` if it is empty. */
  pop(): string {
    const stack = currentStack();
    update(currentData(), stack.slice(0, -1));
    return stack.at(-1) ?? '';
  },
  peek(): string {
    return currentStack().at(-1) ?? '';
  },
  clearStack(): void {
    update(currentData(), NO_STACK);
  },
  clearAll(): void {
    update(ContextData.EMPTY, NO_STACK);
  },
};
