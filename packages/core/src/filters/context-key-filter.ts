import type { ContextData } from '@decaflog/context';
import { contextText, entryText } from '../events/context-text';
import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import type { ContextFilter } from './context-filter';
import { matchResults } from './filter';
import { quote } from './reasons';
import { regexAttribute } from './regex-attribute';
import { requireValid } from './require-valid';

export const contextKeyFilter = definePlugin({
  kind: 'filter',
  name: 'ContextKeyFilter',
  description: 'Matches events that have a context entry, optionally with a value that matches a regular expression.',
  extension: true,
  attributes: {
    key: text('The context entry').required(),
    regex: regexAttribute("A regular expression in Java's dialect that the whole value must match", { whole: true }),
    ...matchResults,
  },
  traits: { decidesBy: 'match', regex: 'whole-value' },
  create({ key, regex, onMatch, onMismatch }, context): ContextFilter {
    requireValid({ regex }, context);
    context.readsContext();
    function matches(data: ContextData): boolean {
      const value = data.get(key);
      return value !== undefined && value !== null && (!regex || regex.compiled.test(entryText(data, key)!));
    }
    return {
      filterByContext: (_, data) => (matches(data) ? onMatch : onMismatch),
      filter: (event) => (matches(event.contextData) ? onMatch : onMismatch),
      reason(event) {
        const value = contextText(event, key);
        if (value === undefined) return `the context has no ${key}`;
        if (!regex) return `the context has ${key}`;
        return `${key}=${quote(value)} ${matches(event.contextData) ? 'matches' : 'does not match'} ${regex.source}`;
      },
    };
  },
});
