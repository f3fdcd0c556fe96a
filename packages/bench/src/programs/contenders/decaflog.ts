import { getLogger, LogManager, ThreadContext, type Logger } from 'decaflog';
import { CALLS } from '../calls';
import { CONTEXT, loggerNames, type Job } from '../job';
import { serviceMix } from '../service-mix';
import { callsOn, type Contender } from './contender';

const PLACEHOLDERS = { value: '{}', object: '{}' };

function loopOf(job: Job, loggers: readonly Logger[]): Contender['run'] {
  if (job.call === 'mix') return serviceMix(loggers, PLACEHOLDERS, ThreadContext.run);
  return job.call ? CALLS[job.call]({ log: loggers[0]!, ...PLACEHOLDERS }) : callsOn(loggers, job, '{}');
}

/** decaflog is configured by the log4j2.xml in the working directory. */
export function contender(job: Job): Contender {
  const loggers = loggerNames(job).map((name) => getLogger(name));
  const calls = loopOf(job, loggers);
  return {
    run: job.inContext ? (count) => ThreadContext.run(CONTEXT, () => calls(count)) : calls,
    flush: () => LogManager.flush(),
  };
}
