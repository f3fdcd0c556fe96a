import { definePlugin } from '../../plugins/define-plugin';
import { FileAppender } from './file-appender';
import { fileAttributes, fileElements, fileName } from './file-attributes';

export const randomAccessFile = definePlugin({
  kind: 'appender',
  name: 'RandomAccessFile',
  description: "Appends events to a file, as File does. As in Log4j, the layout's header is not written.",
  attributes: { fileName, ...fileAttributes },
  elements: fileElements,
  create: (values, context) => new FileAppender(values.fileName, { ...values, header: 'never' }, context),
});
