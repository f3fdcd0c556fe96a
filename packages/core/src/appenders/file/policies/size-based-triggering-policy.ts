import { definePlugin } from '../../../plugins/define-plugin';
import { fileSize } from '../actions/file-size';
import { triggeringPolicyKind } from './triggering-policy';

/**
 * The real size is checked after this fraction of the limit is written, so each extra writer can overshoot by that
 * much.
 */
const OVERSHOOT = 1 / 16;

export const sizeBasedTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'SizeBasedTriggeringPolicy',
  description: 'Rolls the file at the first event after it has grown beyond a given size.',
  attributes: { size: fileSize('The size, such as `500KB` or `1.5GB`').default(10 * 1024 * 1024) },
  create: ({ size }) => ({
    watch(file) {
      file.checkEvery(size * OVERSHOOT);
      return [{ due: (now) => (file.exceeds(size) ? { time: file.periodTime ?? now } : undefined) }];
    },
  }),
});
