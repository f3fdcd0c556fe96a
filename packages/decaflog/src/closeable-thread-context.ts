import { asText, asTexts, ContextChanges, type ContextEntries } from '@decaflog/context';
import { stackText } from './thread-context';

/** TypeScript's `Disposable` for those whose `lib` has it. Naming it outright would fail to compile for the others. */
type DisposableIfKnown = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

interface Changes {
  put(key: string, value: unknown): CloseableContext;
  putAll(entries: ContextEntries): CloseableContext;
  /** Parameters fill each `{}` of the text. */
  push(text: string, ...parameters: unknown[]): CloseableContext;
  pushAll(texts: Iterable<string>): CloseableContext;
}

/** Changes to ThreadContext that `close`, or the end of a `using` block, takes back. Its methods add further ones. */
export type CloseableContext = Changes & { close(): void } & DisposableIfKnown;

/** Where the runtime has no such symbol, as in some browsers, compilers turn `using` into a call by this one. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

function open(): CloseableContext {
  const changes = new ContextChanges();
  const close = (): void => changes.undo();
  const context: CloseableContext = {
    put: (key, value) => context.putAll({ [asText(key)]: value }),
    putAll(entries) {
      changes.put(entries);
      return context;
    },
    push: (text, ...parameters) => context.pushAll([stackText(text, parameters)]),
    pushAll(texts) {
      changes.push(asTexts(texts));
      return context;
    },
    close,
    [DISPOSE]: close,
  };
  return context;
}

/**
 * Changes ThreadContext until the end of a block. Each key then has the value that it had before.
 * @example
 * using context = CloseableThreadContext.put('orderId', 7).push('checkout');
 */
export const CloseableThreadContext: Changes = {
  put: (key, value) => open().put(key, value),
  putAll: (entries) => open().putAll(entries),
  push: (text, ...parameters) => open().push(text, ...parameters),
  pushAll: (texts) => open().pushAll(texts),
};
