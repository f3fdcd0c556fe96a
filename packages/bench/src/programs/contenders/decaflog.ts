import { getLogger, LogManager, ThreadContext } from 'decaflog';
import { CONTEXT, loggerNames, type Job } from '../job';
import { callsOn, type Contender } from './contender';

/** decaflog is configured by the log4j2.xml in the working directory. */
export function contender(job: Job): Contender {
  const loggers = loggerNames(job).map((name) => getLogger(name));
  const calls = callsOn(loggers, job, '{}');
  return {
    run: job.inContext ? (count) => ThreadContext.run(CONTEXT, () => calls(count)) : calls,
    flush: () => LogManager.flush(),
  };
}
