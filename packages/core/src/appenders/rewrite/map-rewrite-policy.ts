import { MapMessage } from '../../messages/map-message';
import { oneOf } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { keyValuePairKind } from '../../plugins/pairs';
import { rewritePolicyKind } from './rewrite-policy';

export const mapRewritePolicy = definePlugin({
  kind: rewritePolicyKind,
  name: 'MapRewritePolicy',
  description: 'Sets entries of map messages.',
  attributes: {
    mode: oneOf(
      ['Add', 'Update'],
      'Add sets every entry; Update sets only the entries that the message already has',
    ).default('Add'),
  },
  elements: { pairs: many(keyValuePairKind, 'The entries') },
  create({ mode, pairs }, context) {
    const entries = new Map<string, string>();
    for (const { key, value } of pairs) {
      if (key === undefined || value === undefined) context.error('each KeyValuePair needs a key and a value');
      else entries.set(key, value);
    }
    if (entries.size === 0) throw new Error('it needs a KeyValuePair');
    return {
      rewrite(event) {
        const message = event.richMessage;
        if (!(message instanceof MapMessage)) return event;
        const changes = mode === 'Add' ? entries : new Map([...entries].filter(([key]) => message.containsKey(key)));
        return event.copy({ message: message.withData(message.data.with(changes)) });
      },
    };
  },
});
