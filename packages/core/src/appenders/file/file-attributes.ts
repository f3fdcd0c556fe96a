import { custom, flag, needless, text, unsupported } from '../../plugins/attributes';
import { many, optional } from '../../plugins/elements';
import { propertyKind } from '../../plugins/pairs';

/** A batch is kept in memory, so a size that was chosen for a JVM's heap is capped at this. */
const MAX_BUFFER_SIZE = 16 * 1024 * 1024;

function parseBufferSize(value: string): number {
  if (!/^\+?\d+$/.test(value.trim())) throw new Error('it is not a number of bytes');
  return Math.min(Number(value), MAX_BUFFER_SIZE);
}

/** The attributes of all file appenders. */
export const fileAttributes = {
  append: flag('If false, the file is emptied when it is first opened').default(true),
  immediateFlush: flag('If false, events are written in batches, by the end of the event-loop turn').default(true),
  bufferedIo: flag('If false, events are written at once, whatever `immediateFlush` says').default(true),
  bufferSize: custom('integer', 'A batch is written when it reaches this many bytes', parseBufferSize).default(
    256 * 1024,
  ),
  advertise: custom('boolean', 'Has no effect: files are not announced to log viewers', (value, warn) => {
    if (value.trim().toLowerCase() === 'true') warn('it has no effect: files are not announced to log viewers');
  }),
  advertiseUri: unsupported('files are not announced to log viewers'),
};

export const fileName = text('The path of the file. Missing folders are created').required();

/** The attributes that only File and RollingFile have. */
export const streamAttributes = {
  createOnDemand: flag('If true, the file is not created until the first event is written').default(false),
  locking: needless('each write is appended whole, whoever else writes the file'),
};

export const fileElements = {
  layout: optional('layout', 'Formats each event; `%m%n` by default'),
  properties: many(propertyKind, 'Accepted as in Log4j, where they have no effect either'),
};
