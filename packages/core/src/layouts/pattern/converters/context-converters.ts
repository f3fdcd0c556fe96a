import type { ContextData } from '@decaflog/context/context-data';
import { contextText } from '../../../events/context-text';
import { defineConverter, splitOption } from '../built-in-converter';
import type { Formatter } from '../converter';
import { javaMapText } from '../map-formats';

/** Keeps the text while events carry the same snapshot, as those of one request do. */
export function perSnapshot(format: Formatter): Formatter {
  let snapshot: ContextData | undefined;
  let text = '';
  return (event) => {
    const data = event.contextData;
    if (data === snapshot) return text;
    text = format(event);
    snapshot = data.flat ? data : undefined;
    return text;
  };
}

const isList = (option: string): boolean => option.indexOf(',') > 0;

function selectedKeys(keys: readonly string[]): Formatter {
  return (event) => {
    let entries = '';
    for (const key of keys) {
      const value = contextText(event, key);
      if (value !== undefined) entries += `${entries && ', '}${key}=${value}`;
    }
    return `{${entries}}`;
  };
}

export const contextConverters = [
  defineConverter('X mdc MDC', 'The context map: all of it, one `{key}`, or some `{key, key}`.', {
    compile([option], tools) {
      tools.context.readsContext();
      if (option === undefined) return perSnapshot((event) => javaMapText(event.contextData));
      if (!isList(option)) return (event) => contextText(event, option) ?? '';
      return perSnapshot(selectedKeys(splitOption(option, ',').map((key) => key.trim())));
    },
    empty: ([option]) => (option === undefined || isList(option) ? '{}' : ''),
  }),
  defineConverter('x NDC', 'The context stack.', {
    compile(_, tools) {
      tools.context.readsContext();
      return ({ contextStack }) => (contextStack.length === 0 ? '[]' : `[${contextStack.join(', ')}]`);
    },
    empty: () => '[]',
  }),
];
