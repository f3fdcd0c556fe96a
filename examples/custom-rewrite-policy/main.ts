// A rewrite policy that replaces a context value with a pseudonym. One user's events can still be found together.
import { attribute, definePlugin, getLogger, registerPlugin, type RewritePolicy } from 'decaflog';
import { createHmac } from 'node:crypto';

const pseudonymPolicy = definePlugin({
  kind: 'rewritePolicy',
  name: 'PseudonymPolicy',
  description: 'Replaces a context value with its keyed hash, in the context data and in the message.',
  attributes: {
    key: attribute.text('The context key').required(),
    secret: attribute.text('The key of the hash').required().secret(),
  },
  create({ key, secret }, context): RewritePolicy {
    context.readsContext();
    return {
      // If `rewrite` ever throws, the event is logged without its content instead of with the real value.
      hidesSecrets: true,
      rewrite(event) {
        const value = event.contextData.get(key);
        if (typeof value !== 'string' || value === '') return event;
        const pseudonym = createHmac('sha256', secret).update(value).digest('hex').slice(0, 12);
        return event.copy({
          message: event.text.replaceAll(value, pseudonym),
          contextData: event.contextData.with({ [key]: pseudonym }),
        });
      },
    };
  },
});

registerPlugin(pseudonymPolicy);

const log = getLogger('com.acme.accounts');
const email = 'user1@example.com';
log.info({ email }, 'Sent a reset link to {}', email);
log.info('No user here');
