import { AsyncLocalStorage } from 'node:async_hooks';
import pino from 'pino';
import { CALLS, REDACTED } from '../calls';
import { CONTEXT, loggerNames, type Job } from '../job';
import { serviceMix } from '../service-mix';
import { callsOn, type Contender } from './contender';

const PLACEHOLDERS = { value: '%s', object: '%j' };

/** Sets pino up for speed: no pid or host name, numeric time and level, and constant fields bound to child loggers. */
export function openPino(job: Job, options: pino.LoggerOptions = {}) {
  const outputs = (job.toPipe ? [1] : job.files).map((dest) =>
    pino.destination({ dest, sync: true, minLength: job.minLength ?? 0 }),
  );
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

function mixContender(job: Job): Contender {
  const storage = new AsyncLocalStorage<object>();
  // pino merges a call's fields into the object that the mixin returns, so that must be a copy.
  const mixin = (): object => Object.assign({}, storage.getStore());
  const { loggers, flush } = openPino(job, { level: 'trace', ...(job.withMixin && { mixin }) });
  return { run: serviceMix(loggers, PLACEHOLDERS, job.withMixin ? storage.run.bind(storage) : undefined), flush };
}

export function contender(job: Job): Contender {
  if (job.call === 'mix') return mixContender(job);
  const { loggers, flush } = openPino(job, job.call === REDACTED ? { redact: ['password'] } : {});
  return {
    run: job.call ? CALLS[job.call]({ log: loggers[0]!, ...PLACEHOLDERS }) : callsOn(loggers, job, '%s'),
    flush,
  };
}
