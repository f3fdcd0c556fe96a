import type { Log4j } from '../measure/log4j';
import type { Runner } from '../measure/rounds';
import type { Workspace } from '../measure/workspace';
import type { Job } from '../programs/job';
import type { Target } from '../targets';

export interface Environment {
  readonly workspace: Workspace;
  readonly log4j: Log4j | undefined;
  /** Multiplies the sizes of the rollover and scaling scenarios, so that tests can run them quickly. */
  readonly scale: number;
}

export interface Scenario {
  readonly section: 'mix' | 'calls' | 'lines' | 'other' | 'scaling';
  readonly name: string;
  /** Whether it uses 1,000 loggers and three appenders, instead of one of each. */
  readonly wide: boolean;
  readonly targets: readonly Target[];
  /** Multiplies the number of turns. */
  readonly turns?: number;
  runners(environment: Environment): Runner[];
}

/** pino's best batch size depends on the length of the lines, so all of these are run and the fastest is used. */
const PINO_BATCHES = [1024, 2048, 4096, 8192];

export function jobOf(wide: boolean, rest: Partial<Job> = {}): Job {
  const [loggers, files] = wide ? [1000, ['a.log', 'b.log', 'c.log']] : [1, ['a.log']];
  return { library: 'decaflog', format: 'text', batched: false, loggers, files, ...rest };
}

export function pinoSettings(job: Job, batches = PINO_BATCHES): [name: string, Job][] {
  if (!job.batched) return [['pino', { ...job, library: 'pino' }]];
  return batches.map((minLength) => [`pino (${minLength})`, { ...job, library: 'pino', minLength }]);
}

/** For the service mix and the kinds of call, pino runs only with the batch size that is usually its fastest. */
export const asPino = (job: Job): Job => ({ ...job, library: 'pino', minLength: job.batched ? PINO_BATCHES[0] : 0 });

export const writeMode = (batched: boolean): string => (batched ? 'batched' : 'direct');

export const titleOf = ({ name, wide }: Pick<Scenario, 'name' | 'wide'>): string => (wide ? `${name}, wide` : name);
