import { definePlugin } from '../../plugins/define-plugin';

export const messageLayout = definePlugin({
  kind: 'layout',
  name: 'MessageLayout',
  description: 'Writes only the message, without a line ending, for appenders that send each event separately.',
  create: () => ({ format: (event) => event.text }),
});
