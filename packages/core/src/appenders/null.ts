import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';

export const nullAppender = definePlugin({
  kind: 'appender',
  name: 'Null',
  description: 'Discards events.',
  extensionNames: ['ignoreExceptions', 'filter'],
  traits: { output: 'discard' },
  attributes: { name: text('The name by which other elements refer to this appender').default('null') },
  create: () => ({
    // This keeps `explain` from reporting the event as written.
    forwards: true,
    append: (event) => event.trace?.note('discards the event'),
  }),
});
