import pino from 'pino';
import { CONTEXT, loggerNames, type Job } from '../job';
import { callsOn, type Contender } from './contender';

/** Sets pino up for speed: no pid or host name, numeric time and level, and constant fields bound to child loggers. */
export function openPino(job: Job, options: pino.LoggerOptions = {}) {
  const outputs = job.files.map((dest) => pino.destination({ dest, sync: true, minLength: job.minLength ?? 0 }));
  const root = pino({ base: null, ...options }, outputs.length > 1 ? pino.multistream(outputs) : outputs[0]);
  return {
    loggers: loggerNames(job).map((name) => root.child({ name, ...(job.inContext && CONTEXT) })),
    // pino's `flush` and `flushSync` also call fsync, which no other contender does. An empty write with no minimum
    // length sends the buffered lines without it.
    flush() {
      if (!job.batched) return;
      for (const output of outputs) Object.assign(output, { minLength: 0 }).write('');
      for (const output of outputs) Object.assign(output, { minLength: job.minLength });
    },
  };
}

export function contender(job: Job): Contender {
  const { loggers, flush } = openPino(job);
  return { run: callsOn(loggers, job, '%s'), flush };
}
