import { configureSync, getJsonLinesFormatter, getLogger, getTextFormatter } from '@logtape/logtape';
import { CONTEXT, loggerNames, type Job } from '../job';
import type { Contender } from './contender';
import { plainSink } from './plain-sink';

/** LogTape has no positional placeholders, so it needs its own logging loop. */
export function contender(job: Job): Contender {
  const { write, flush } = plainSink(job);
  const format = job.format === 'JSON' ? getJsonLinesFormatter() : getTextFormatter({ value: String });
  configureSync({
    sinks: { files: (record) => write(format(record)) },
    loggers: [
      { category: 'com', sinks: ['files'], lowestLevel: 'info' },
      { category: ['logtape', 'meta'], lowestLevel: 'error' },
    ],
  });
  const plain = loggerNames(job).map((name) => getLogger(name.split('.')));
  const loggers = job.inContext ? plain.map((logger) => logger.with(CONTEXT)) : plain;
  const n = loggers.length;

  function oneSite(count: number): void {
    for (let i = 0; i < count; i++) void loggers[0]!.info`Order ${i} placed by ${'alice'}`;
  }
  function fourSites(count: number): void {
    for (let i = 0; i < count; i += 4) {
      void loggers[i % n]!.info`Order ${i} placed by ${'alice'}`;
      void loggers[(i + 1) % n]!.info`Order ${i + 1} packed in ${'Leeds'}`;
      void loggers[(i + 2) % n]!.warn`Payment ${i + 2} is late for ${'alice'}`;
      void loggers[(i + 3) % n]!.error`Parcel ${i + 3} was refused at ${'Dover'}`;
    }
  }
  return { run: n === 1 ? oneSite : fourSites, flush };
}
