import { needless } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';

const unused = needless('the result is always DENY');

export const denyAllFilter = definePlugin({
  kind: 'filter',
  name: 'DenyAllFilter',
  description: 'Denies every event. Put it last in a chain to deny whatever the other filters did not accept.',
  attributes: { onMatch: unused, onMismatch: unused },
  traits: { decidesBy: 'deny' },
  create: () => ({ filter: () => 'DENY' as const, reason: () => 'it denies every event' }),
});
