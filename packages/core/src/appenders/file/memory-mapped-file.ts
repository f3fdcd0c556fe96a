import { flag, needless } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { FileAppender } from './file-appender';
import { fileAttributes, fileElements, fileName } from './file-attributes';

export const memoryMappedFile = definePlugin({
  kind: 'appender',
  name: 'MemoryMappedFile',
  description: "Appends events to a file in batches. As in Log4j, the layout's header is not written.",
  attributes: {
    fileName,
    ...fileAttributes,
    immediateFlush: flag('If true, each event is written before the call returns').default(false),
    regionLength: needless('the file is buffered, not mapped'),
  },
  elements: fileElements,
  create: (values, context) => new FileAppender(values.fileName, { ...values, header: 'never' }, context),
});
