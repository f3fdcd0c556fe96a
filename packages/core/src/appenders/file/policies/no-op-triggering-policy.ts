import { definePlugin } from '../../../plugins/define-plugin';
import { triggeringPolicyKind } from './triggering-policy';

export const noOpTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'NoOpTriggeringPolicy',
  description: 'Never rolls the file.',
  create: () => ({ watch: () => [] }),
});
