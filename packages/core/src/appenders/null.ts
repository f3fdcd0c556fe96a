import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';

export const nullAppender = definePlugin({
  kind: 'appender',
  name: 'Null',
  description: 'Discards events.',
  traits: { output: 'discard' },
  attributes: { name: text('The name that references use').default('null') },
  create: () => ({
    // So that `explain` does not count it as a write.
    forwards: true,
    append: (event) => event.trace?.note('discards the event'),
  }),
});
