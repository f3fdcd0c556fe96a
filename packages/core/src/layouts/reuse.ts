import type { ContextData } from '@decaflog/context/context-data';

const MAX_ENTRIES = 4096;
const MAX_KEY_LENGTH = 256;

/** V8 keeps a concatenation as a tree and walks it on each write, until something reads its characters. */
export function flattened(text: string): string {
  /^/.test(text);
  return text;
}

/** Remembers the text made for each level, logger name or key. When it is full, it starts afresh. */
export function perKey<K, S = void>(render: (key: K, source: S) => string): (key: K, source: S) => string {
  const texts = new Map<K, string>();
  return (key, source) => {
    let text = texts.get(key);
    if (text !== undefined) return text;
    text = flattened(render(key, source));
    if (texts.size >= MAX_ENTRIES) texts.clear();
    if (typeof key !== 'string' || key.length <= MAX_KEY_LENGTH) texts.set(key, text);
    return text;
  };
}

/** Remembers the text made for the last snapshot, unless it holds an object, which may have changed since. */
export function perSnapshot(render: (data: ContextData) => string): (data: ContextData) => string {
  let last: ContextData | undefined;
  let lastText = '';
  return (data) => {
    if (data === last) return lastText;
    if (!data.flat) return render(data);
    lastText = render(data);
    last = data;
    return lastText;
  };
}
