import { asText, asTexts } from './as-text';
import { ContextData, type ContextEntries } from './context-data';
import { activateContext } from './request-scope';
import { isUnfinished, RootScope, runAsRoot } from './root-scope';
import { NO_STACK, storage } from './scope';
import { disabled, update } from './scope-state';

const currentData = (): ContextData => storage.getStore()?.data ?? ContextData.EMPTY;
const currentStack = (): readonly string[] => storage.getStore()?.stack ?? NO_STACK;

/** The public ThreadContext, except that `push` takes no format parameters. The `decaflog` package adds those. */
export const ThreadContext = {
  /** Calls `fn` in a new scope that starts as a copy of the current context plus `entries`, and returns its result. */
  run<T>(entries: ContextEntries, fn: () => T): T {
    if (typeof fn !== 'function') throw new TypeError('ThreadContext.run takes entries and a function: run({}, fn)');
    activateContext();
    const { data = ContextData.EMPTY, stack = NO_STACK, onNested, root } = storage.getStore() ?? {};
    onNested?.();
    const own = disabled.map ? data : data.with(entries);
    if (root && isUnfinished(root)) return storage.run({ data: own, stack, shared: true, onNested, root }, fn);
    return runAsRoot({ data: own, stack, shared: true, onNested, root: new RootScope('running') }, fn);
  },
  /**
   * Sets an entry for the whole current scope. Outside any scope, it applies only to the rest of the current
   * asynchronous flow.
   */
  put(key: string, value: unknown): void {
    update(currentData().with({ [asText(key)]: value }), currentStack());
  },
  putAll(entries: ContextEntries): void {
    update(currentData().with(entries), currentStack());
  },
  /** Sets an entry unless the key already exists. As in Log4j, a key whose value is null counts as existing. */
  putIfNull(key: string, value: unknown): void {
    const [data, name] = [currentData(), asText(key)];
    if (!data.has(name)) update(data.with({ [name]: value }), currentStack());
  },
  /** Returns the value for `key`, or undefined. Values keep their type and are not converted to strings. */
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
  /** Returns a copy of the entries. */
  getContext(): Record<string, unknown> {
    return currentData().toObject();
  },
  /** Returns a frozen copy of the entries. */
  getImmutableContext(): Readonly<Record<string, unknown>> {
    return Object.freeze(currentData().toObject());
  },
  /** Returns whether the map has no entries. The stack is ignored. */
  isEmpty(): boolean {
    return currentData().size === 0;
  },
  clearMap(): void {
    update(ContextData.EMPTY, currentStack());
  },
  /** Pushes a string onto the context stack, which `%x` prints. */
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
  /** Shortens the stack to its oldest `depth` items. */
  trim(depth: number): void {
    if (!(depth >= 0)) throw new RangeError(`ThreadContext.trim takes a depth from 0 up, not ${asText(depth)}`);
    update(currentData(), currentStack().slice(0, depth));
  },
  /** Returns a copy of the stack, with the newest item last. */
  cloneStack(): string[] {
    return [...currentStack()];
  },
  /** Returns a frozen copy of the stack. */
  getImmutableStack(): readonly string[] {
    return Object.freeze([...currentStack()]);
  },
  /** Replaces the stack. As in Log4j, passing an empty collection has no effect. */
  setStack(texts: Iterable<string>): void {
    const stack = asTexts(texts);
    if (stack.length > 0) update(currentData(), stack);
  },
  clearStack(): void {
    update(currentData(), NO_STACK);
  },
  /** An alias of `clearStack`. */
  removeStack(): void {
    update(currentData(), NO_STACK);
  },
  clearAll(): void {
    update(ContextData.EMPTY, NO_STACK);
  },
};
