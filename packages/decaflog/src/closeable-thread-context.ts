import { asText, asTexts, ContextChanges, type ContextEntries } from '@decaflog/context';
import { stackText } from './thread-context';

/**
 * TypeScript's `Disposable`, if the user's `lib` has it. Using that name directly would not compile for other users.
 */
type DisposableIfKnown = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

interface Changes {
  put(key: string, value: unknown): CloseableContext;
  putAll(entries: ContextEntries): CloseableContext;
  /** Pushes a string onto the stack. The parameters fill its `{}` placeholders. */
  push(text: string, ...parameters: unknown[]): CloseableContext;
  pushAll(texts: Iterable<string>): CloseableContext;
}

/**
 * Changes to ThreadContext that are undone by `close` or at the end of a `using` block. Its methods add more changes.
 */
export type CloseableContext = Changes & { close(): void } & DisposableIfKnown;

/** Some browsers have no `Symbol.dispose`. There, compilers make `using` call the registered symbol of that name. */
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
 * Changes ThreadContext until the end of a block. Each key then gets its previous value back.
 * @example
 * using context = CloseableThreadContext.put('orderId', 7).push('checkout');
 */
export const CloseableThreadContext: Changes = {
  put: (key, value) => open().put(key, value),
  putAll: (entries) => open().putAll(entries),
  push: (text, ...parameters) => open().push(text, ...parameters),
  pushAll: (texts) => open().pushAll(texts),
};
