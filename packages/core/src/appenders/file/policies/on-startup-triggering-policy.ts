import { startMillis } from '../../../events/thread';
import { integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { triggeringPolicyKind } from './triggering-policy';

export const onStartupTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'OnStartupTriggeringPolicy',
  description: 'Rolls a file that is left from an earlier run, unless another writer on this machine is using it.',
  attributes: {
    minSize: integer('The minimum file size for a rollover, in bytes; 0 also rolls an empty file').default(1),
  },
  create: ({ minSize }) => ({
    watch(file) {
      file.rollIf(() => {
        const isLeftOver = file.exceeds(0) ? file.begunAt < startMillis : true;
        if (!isLeftOver || !file.exceeds(minSize - 1) || !file.isFresh()) return undefined;
        return { time: file.periodTime ?? file.begunAt, keepEmpty: minSize === 0, skipFooter: true };
      });
      return [];
    },
  }),
});
