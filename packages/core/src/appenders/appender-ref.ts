import { level, text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { optional } from '../plugins/elements';
import { appenderRefKind } from './appender-reference';

export const appenderRef = definePlugin({
  kind: appenderRefKind,
  name: 'AppenderRef',
  aliases: ['appender-ref'],
  description: 'Sends events to an appender.',
  attributes: { ref: text("The appender's name").required(), level: level('The least severe level that is sent') },
  elements: { filter: optional('filter', 'Decides which events are sent') },
  create: ({ ref, level, filter }, context) => Object.assign(context.refer(ref, 'ref'), { level, filter }),
});
