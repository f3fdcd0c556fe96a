import { definePlugin } from '../plugins/define-plugin';
import { morePermissive, type ContextFilter } from './context-filter';
import { matchResults } from './filter';
import { quote } from './reasons';
import { regexAttribute } from './regex-attribute';

export const loggerNameFilter = definePlugin({
  kind: 'filter',
  name: 'LoggerNameFilter',
  description: 'Matches events whose whole logger name matches a regular expression.',
  extension: true,
  attributes: {
    regex: regexAttribute("A regular expression in Java's dialect", { whole: true }).required(),
    ...matchResults,
  },
  traits: { decidesBy: 'match', regex: 'whole-value' },
  create: ({ regex: { source, compiled }, onMatch, onMismatch }): ContextFilter => ({
    filterByContext: () => morePermissive(onMatch, onMismatch),
    filter: ({ loggerName }) => (compiled.test(loggerName) ? onMatch : onMismatch),
    reason: ({ loggerName }) =>
      `the logger name ${quote(loggerName)} ${compiled.test(loggerName) ? 'matches' : 'does not match'} ${source}`,
  }),
});
