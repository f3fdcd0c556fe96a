import { Level } from '../../levels/level';
import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { keyValuePairKind } from '../../plugins/pairs';
import { rewritePolicyKind } from './rewrite-policy';

export const loggerNameLevelRewritePolicy = definePlugin({
  kind: rewritePolicyKind,
  name: 'LoggerNameLevelRewritePolicy',
  description: 'Changes the level of events from some loggers.',
  attributes: { logger: text('The prefix of the logger names to change').default('') },
  elements: { pairs: many(keyValuePairKind, 'The old level as the key, and the new one as the value') },
  create({ logger, pairs }, context) {
    const levels = new Map<Level, Level>();
    for (const { key = '', value = '' } of pairs) {
      const [from, to] = [Level.toLevel(key, undefined), Level.toLevel(value, undefined)];
      if (from && to) levels.set(from, to);
      else context.error(`"${from ? value : key}" is not a level`);
    }
    return {
      rewrite(event) {
        const level = levels.get(event.level);
        return level && event.loggerName.startsWith(logger) ? event.copy({ level }) : event;
      },
    };
  },
});
