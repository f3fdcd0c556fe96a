import { contextText } from '../../../events/context-text';
import { MAP_FORMATS } from '../../../messages/map-formats';
import { toText } from '../../../values/to-text';
import { defineConverter, splitOption } from '../built-in-converter';
import type { Formatter } from '../converter';
import { Reads } from '../segment';

const isList = (option: string): boolean => option.indexOf(',') > 0;

function selectedKeys(keys: readonly string[]): Formatter {
  return ({ contextData }) => {
    let entries = '';
    for (const key of keys) {
      const value = contextData.get(key) ?? undefined;
      if (value !== undefined) entries += `${entries && ', '}${key}=${toText(value)}`;
    }
    return `{${entries}}`;
  };
}

export const contextConverters = [
  defineConverter('X mdc MDC', 'The context map: all of it, one `{key}`, or some `{key, key}`.', {
    reads: Reads.event,
    compile([option], tools) {
      tools.context.readsContext();
      if (option === undefined) return (event) => MAP_FORMATS.JAVA_UNQUOTED(event.contextData);
      if (!isList(option)) return (event) => contextText(event, option) ?? '';
      return selectedKeys(splitOption(option, ',').map((key) => key.trim()));
    },
    empty: ([option]) => (option === undefined || isList(option) ? '{}' : ''),
  }),
  defineConverter('x NDC', 'The context stack.', {
    reads: Reads.event,
    compile(_, tools) {
      tools.context.readsContext();
      return ({ contextStack }) => (contextStack.length === 0 ? '[]' : `[${contextStack.join(', ')}]`);
    },
    empty: () => '[]',
  }),
];
