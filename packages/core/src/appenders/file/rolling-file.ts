import { definePlugin } from '../../plugins/define-plugin';
import { streamAttributes } from './file-attributes';
import { RollingAppender, rollingAttributes, rollingElements } from './rolling/rolling-appender';

export const rollingFile = definePlugin({
  kind: 'appender',
  name: 'RollingFile',
  description: 'Appends events to a file, and rolls it over to an archive when a policy triggers.',
  attributes: { ...rollingAttributes, ...streamAttributes },
  elements: rollingElements,
  create: (values, context) => new RollingAppender({ ...values, datedBy: 'creation' }, context),
});
