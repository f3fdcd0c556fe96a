import { definePlugin } from '../../plugins/define-plugin';
import { fileAccessAttributes } from '../../sinks/file-access';
import { FileAppender } from './file-appender';
import { fileAttributes, fileElements, fileName, streamAttributes } from './file-attributes';

export const file = definePlugin({
  kind: 'appender',
  name: 'File',
  description: 'Appends events to a file.',
  attributes: { fileName, ...fileAttributes, ...streamAttributes, ...fileAccessAttributes },
  elements: fileElements,
  create: (values, context) =>
    new FileAppender(values.fileName, { ...values, header: values.createOnDemand ? 'if-empty' : 'if-new' }, context),
});
