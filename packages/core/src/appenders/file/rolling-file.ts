import { definePlugin } from '../../plugins/define-plugin';
import { streamAttributes } from './file-attributes';
import { RollingAppender, rollingAttributes, rollingElements } from './rolling/rolling-appender';

export const rollingFile = definePlugin({
  kind: 'appender',
  name: 'RollingFile',
  description: 'Appends events to a file, and turns it into an archive when a policy says so.',
  attributes: { ...rollingAttributes, ...streamAttributes },
  elements: rollingElements,
  create: (values, context) => new RollingAppender({ ...values, datedBy: 'creation' }, context),
});
