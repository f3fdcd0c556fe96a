import pino from 'pino';
import { CONTEXT, loggerNames, type Job } from '../job';
import { callsOn, type Contender } from './contender';

/** Without pid and host name, with its numeric time and level, and with all that is constant bound in advance. */
export function openPino(job: Job, options: pino.LoggerOptions = {}) {
  const outputs = job.files.map((dest) => pino.destination({ dest, sync: true, minLength: job.minLength ?? 0 }));
  const root = pino({ base: null, ...options }, outputs.length > 1 ? pino.multistream(outputs) : outputs[0]);
  return {
    loggers: loggerNames(job).map((name) => root.child({ name, ...(job.inContext && CONTEXT) })),
    // Its `flush` and `flushSync` also call fsync, which no other contender pays for. A write sends what is held.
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
