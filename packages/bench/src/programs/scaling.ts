// Loads the log4j2.xml, logs `size` events and shuts down. Prints the elapsed time to stderr.
import { getLogger, LogManager } from 'decaflog';
import { loggerName, readJob } from './job';
import { timed } from './turns';

export type Dimension = 'events' | 'loggers' | 'routes' | 'archives';

const { dimension, size } = readJob<{ dimension: Dimension; size: number }>();

function task(): Promise<void> {
  const log = getLogger(loggerName(0));
  for (let i = 0; i < size; i++) {
    if (dimension === 'loggers') getLogger(loggerName(i)).info('Order {} placed', i);
    else if (dimension === 'routes') log.info({ tenant: i }, 'Order {} placed', i);
    else log.info('Order {} placed', i);
  }
  return LogManager.shutdown();
}

void timed(task).then((elapsed) => process.stderr.write(`${elapsed}`));
