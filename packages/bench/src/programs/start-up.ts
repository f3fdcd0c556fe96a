// Measures from before `require` until the first line is on the console and in the files. Prints the time to stderr.
import { readJob } from './job';
import { clock } from './turns';

const job = readJob();
const start = clock();
if (job.library === 'pino') {
  const pino = require('pino') as typeof import('pino');
  const outputs = [1, ...job.files].map((dest) => pino.destination({ dest, sync: true, mkdir: true }));
  const root = pino({}, pino.multistream(outputs));
  const loggers = Array.from({ length: job.loggers }, (_, i) => root.child({ name: `com.acme.Service${i}` }));
  loggers[0]!.info('Listening on %s', 8080);
} else {
  const { getLogger } = require('decaflog') as typeof import('decaflog');
  const loggers = Array.from({ length: job.loggers }, (_, i) => getLogger(`com.acme.Service${i}`));
  loggers[0]!.info('Listening on {}', 8080);
}
const elapsed = clock() - start;
process.stderr.write(`${elapsed}`);
