import { definePlugin } from '../../plugins/define-plugin';
import { RollingAppender, rollingAttributes, rollingElements } from './rolling/rolling-appender';

export const rollingRandomAccessFile = definePlugin({
  kind: 'appender',
  name: 'RollingRandomAccessFile',
  description: 'Like RollingFile, but uses the modification time as the date of a file from an earlier run.',
  attributes: rollingAttributes,
  elements: rollingElements,
  create: (values, context) => new RollingAppender({ ...values, datedBy: 'change' }, context),
});
