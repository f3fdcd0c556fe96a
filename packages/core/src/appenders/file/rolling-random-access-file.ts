import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { RollingAppender, rollingAttributes, rollingElements } from './rolling/rolling-appender';

export const rollingRandomAccessFile = definePlugin({
  kind: 'appender',
  name: 'RollingRandomAccessFile',
  description: 'Like RollingFile, but uses the modification time as the date of a file from an earlier run.',
  attributes: {
    ...rollingAttributes,
    // Not `required`, which would reject an empty pattern. Log4j accepts one for this appender, and writes the file.
    filePattern: text('The names of the archives, as for RollingFile. It must be given; if it is empty, nothing rolls'),
  },
  elements: rollingElements,
  create({ filePattern, ...values }, context) {
    if (filePattern === undefined) throw new Error('it needs the attribute "filePattern"');
    return new RollingAppender({ ...values, filePattern, datedBy: 'change' }, context);
  },
});
