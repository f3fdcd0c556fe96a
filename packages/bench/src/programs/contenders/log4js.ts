import log4js from 'log4js';
import { format } from 'node:util';
import { CONTEXT, loggerNames, type Job } from '../job';
import { callsOn, type Contender } from './contender';
import { plainSink } from './plain-sink';

/** log4js has no JSON layout. Its manual tells users to add one like this. */
const json = ({ startTime, level, data, categoryName, context }: log4js.LoggingEvent): string =>
  JSON.stringify({ time: startTime, level: level.levelStr, message: format(...data), name: categoryName, ...context });

export function contender(job: Job): Contender {
  const { write, flush } = plainSink(job);
  const appender: log4js.AppenderModule = {
    configure(_, layouts) {
      const layout =
        job.format === 'JSON' ? json : layouts!.layout('pattern', { pattern: '%d %p %c [main] %m', tokens: {} });
      return (event) => write(`${layout!(event)}\n`);
    },
  };
  log4js.configure({
    appenders: { files: { type: appender } },
    categories: { default: { appenders: ['files'], level: 'info' } },
    disableClustering: true,
  });
  const loggers = loggerNames(job).map((name) => log4js.getLogger(name));
  for (const [key, value] of Object.entries(job.inContext ? CONTEXT : {}))
    for (const logger of loggers) logger.addContext(key, value);
  return { run: callsOn(loggers, job, '%s'), flush };
}
