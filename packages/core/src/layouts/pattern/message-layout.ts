import { definePlugin } from '../../plugins/define-plugin';

export const messageLayout = definePlugin({
  kind: 'layout',
  name: 'MessageLayout',
  description: 'Writes the message alone, without a line end, for appenders that send each event apart.',
  create: () => ({ format: (event) => event.text }),
});
