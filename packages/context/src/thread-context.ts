import { asText, asTexts } from './as-text';
import { ContextData, type ContextEntries } from './context-data';
import { activateContext } from './request-scope';
import { NO_STACK, storage } from './scope';
import { disabled, update } from './scope-state';

const currentData = (): ContextData => storage.getStore()?.data ?? ContextData.EMPTY;
const currentStack = (): readonly string[] => storage.getStore()?.stack ?? NO_STACK;

/** The public ThreadContext, except that its `push` takes no parameters. The package `decaflog` adds those. */
export const ThreadContext = {
  /** Calls `fn` in a new scope that starts from a copy of the current one, with `entries` added. */
  run<T>(entries: ContextEntries, fn: () => T): T {
    if (typeof fn !== 'function') throw new TypeError('ThreadContext.run takes entries and a function: run({}, fn)');
    activateContext();
    const { data = ContextData.EMPTY, stack = NO_STACK, onNested } = storage.getStore() ?? {};
    onNested?.();
    return storage.run({ data: disabled.map ? data : data.with(entries), stack, shared: true, onNested }, fn);
  },
  /** Sets an entry for the whole scope; outside any scope, for the rest of the current asynchronous flow. */
  put(key: string, value: unknown): void {
    update(currentData().with({ [asText(key)]: value }), currentStack());
  },
  putAll(entries: ContextEntries): void {
    update(currentData().with(entries), currentStack());
  },
  /** Sets an entry unless the key has one. As in Log4j, an entry whose value is null counts. */
  putIfNull(key: string, value: unknown): void {
    const [data, name] = [currentData(), asText(key)];
    if (!data.has(name)) update(data.with({ [name]: value }), currentStack());
  },
  /** The value as it was put. */
  get<T = string>(key: string): T | undefined {
    return currentData().get(asText(key)) as T | undefined;
  },
  remove(key: string): void {
    update(currentData().without(asText(key)), currentStack());
  },
  removeAll(keys: Iterable<string>): void {
    update(
      asTexts(keys).reduce((data, key) => data.without(key), currentData()),
      currentStack(),
    );
  },
  containsKey(key: string): boolean {
    return currentData().has(asText(key));
  },
  /** A copy of the entries. */
  getContext(): Record<string, unknown> {
    return currentData().toObject();
  },
  /** A frozen copy of the entries. */
  getImmutableContext(): Readonly<Record<string, unknown>> {
    return Object.freeze(currentData().toObject());
  },
  /** Whether the map has no entries. The stack does not count. */
  isEmpty(): boolean {
    return currentData().size === 0;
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
  getDepth(): number {
    return currentStack().length;
  },
  /** Keeps the lowest `depth` texts of the stack. */
  trim(depth: number): void {
    if (!(depth >= 0)) throw new RangeError(`ThreadContext.trim takes a depth from 0 up, not ${asText(depth)}`);
    update(currentData(), currentStack().slice(0, depth));
  },
  /** A copy of the stack, with its top last. */
  cloneStack(): string[] {
    return [...currentStack()];
  },
  /** A frozen copy of the stack. */
  getImmutableStack(): readonly string[] {
    return Object.freeze([...currentStack()]);
  },
  /** Replaces the stack. As in Log4j, an empty collection changes nothing. */
  setStack(texts: Iterable<string>): void {
    const stack = asTexts(texts);
    if (stack.length > 0) update(currentData(), stack);
  },
  clearStack(): void {
    update(currentData(), NO_STACK);
  },
  /** The same as `clearStack`. */
  removeStack(): void {
    update(currentData(), NO_STACK);
  },
  clearAll(): void {
    update(ContextData.EMPTY, NO_STACK);
  },
};
