import { Writable } from 'node:stream';
import winston from 'winston';
import { CONTEXT, loggerNames, type Job } from '../job';
import { callsOn, type Contender } from './contender';
import { plainSink } from './plain-sink';

export function contender(job: Job): Contender {
  const { write, flush } = plainSink(job);
  const { combine, json, printf, splat, timestamp } = winston.format;
  const text = printf((info) => `${info.timestamp} ${info.level} ${info.name} [main] ${info.message}`);
  const stream = new Writable({
    decodeStrings: false,
    write(line: string, _, done) {
      write(line);
      done();
    },
  });
  const root = winston.createLogger({
    format: combine(splat(), timestamp(), job.format === 'JSON' ? json({ deterministic: false }) : text),
    transports: new winston.transports.Stream({ stream }),
  });
  const loggers = loggerNames(job).map((name) => root.child({ name, ...(job.inContext && CONTEXT) }));
  return { run: callsOn(loggers, job, '%s'), flush };
}
