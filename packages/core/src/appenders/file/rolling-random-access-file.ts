import { definePlugin } from '../../plugins/define-plugin';
import { RollingAppender, rollingAttributes, rollingElements } from './rolling/rolling-appender';

export const rollingRandomAccessFile = definePlugin({
  kind: 'appender',
  name: 'RollingRandomAccessFile',
  description: 'Works as RollingFile does, but dates a file from an earlier run by its last change.',
  attributes: rollingAttributes,
  elements: rollingElements,
  create: (values, context) => new RollingAppender({ ...values, datedBy: 'change' }, context),
});
