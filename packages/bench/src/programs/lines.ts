// Makes logging calls in a loop, with one library.
import type { Contender } from './contenders/contender';
import { readJob, type Job } from './job';
import { takeTurns, timed } from './turns';

const libraries: Record<Job['library'], () => { contender(job: Job): Contender }> = {
  decaflog: () => require('./contenders/decaflog'),
  pino: () => require('./contenders/pino'),
  winston: () => require('./contenders/winston'),
  log4js: () => require('./contenders/log4js'),
  LogTape: () => require('./contenders/logtape'),
  'hand-written': () => require('./contenders/hand-written'),
};

const job = readJob();
const { run, flush } = libraries[job.library]().contender(job);

const turn = (count: number): Promise<number> =>
  timed(() => {
    run(count);
    return flush();
  });

void takeTurns(turn, job.toPipe ? 3 : 1);
