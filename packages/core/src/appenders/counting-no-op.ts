import { definePlugin } from '../plugins/define-plugin';

export const countingNoOp = definePlugin({
  kind: 'appender',
  name: 'CountingNoOp',
  description: 'Discards events, and counts them in `count`.',
  extensionNames: ['ignoreExceptions', 'filter'],
  create() {
    const appender = { count: 0, append: (): void => void appender.count++ };
    return appender;
  },
});
