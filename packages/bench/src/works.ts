import {
  DEBUG_FOR_ONE_USER,
  forJob,
  forScaling,
  rollingAt,
  TEXT_WITH_LINE,
  typical,
  withDistinctLayouts,
} from './configurations';
import type { Log4j } from './measure/log4j';
import type { Runner } from './measure/race';
import { freshProcess, log4jLoop, nodeLoop, service } from './measure/runners';
import type { Stage } from './measure/stage';
import type { Job } from './programs/job';
import type { Dimension } from './programs/scaling';
import { millisAtMost, rateAtLeast, timeAtMost, withinNanosOf, type Target } from './targets';

export interface Setting {
  readonly stage: Stage;
  readonly log4j: Log4j | undefined;
  /** What the sizes of the rollover and of the scaling runs are multiplied by. */
  readonly scale: number;
}

export interface Work {
  readonly section: 'lines' | 'other' | 'scaling';
  readonly name: string;
  /** With 1,000 loggers and three appenders. */
  readonly wide: boolean;
  readonly targets: readonly Target[];
  /** What the number of turns is multiplied by. */
  readonly turns?: number;
  runners(setting: Setting): Runner[];
}

/** Which is best depends on the length of the lines, so all run and the quickest counts. */
const PINO_BATCHES = [1024, 2048, 4096, 8192];

function jobOf(wide: boolean, rest: Partial<Job> = {}): Job {
  const [loggers, files] = wide ? [1000, ['a.log', 'b.log', 'c.log']] : [1, ['a.log']];
  return { library: 'decaflog', format: 'text', batched: false, loggers, files, ...rest };
}

function pinoSettings(job: Job, batches = PINO_BATCHES): [name: string, Job][] {
  if (!job.batched) return [['pino', { ...job, library: 'pino' }]];
  return batches.map((minLength) => [`pino (${minLength})`, { ...job, library: 'pino', minLength }]);
}

const durability = (batched: boolean): string => (batched ? 'batched' : 'direct');

function lines(wide: boolean, format: Job['format'], batched: boolean, ...targets: Target[]): Work {
  const job = jobOf(wide, { format, batched, inContext: format === 'JSON' });
  const others = ['hand-written', 'winston', 'log4js', 'LogTape'] as const;
  return {
    section: 'lines',
    name: `${format}, ${durability(batched)}`,
    wide,
    targets,
    runners: ({ stage, log4j }) => [
      ...(log4j ? [log4jLoop(stage, log4j, job, forJob(job))] : []),
      ...pinoSettings(job).map(([name, setting]) => nodeLoop(stage, name, setting)),
      nodeLoop(stage, 'decaflog', job, forJob(job)),
      ...(wide ? [nodeLoop(stage, 'three layouts', job, withDistinctLayouts(forJob(job)))] : []),
      ...others.map((library) => nodeLoop(stage, library, { ...job, library })),
    ],
  };
}

function other(name: string, wide: boolean, target: Target, runners: Work['runners'], turns = 1): Work {
  return { section: 'other', name, wide, targets: [target], runners, turns };
}

function disabled(wide: boolean): Work {
  const job = jobOf(wide, { disabled: true });
  return other('a disabled call', wide, withinNanosOf(2, 'pino'), ({ stage }) => [
    nodeLoop(stage, 'decaflog', job, forJob(job)),
    nodeLoop(stage, 'pino', { ...job, library: 'pino' }),
  ]);
}

function turnedDown(wide: boolean): Work {
  const job = jobOf(wide, { disabled: true, inContext: true });
  return other('turned down by DynamicThresholdFilter', wide, rateAtLeast(3, 'log4js'), ({ stage }) => [
    nodeLoop(stage, 'decaflog', job, forJob(job, { filter: DEBUG_FOR_ONE_USER })),
    nodeLoop(stage, 'log4js', { ...job, library: 'log4js' }),
  ]);
}

function located(wide: boolean, batched: boolean): Work {
  const job = jobOf(wide, { batched });
  return other(
    `a line with %L, ${durability(batched)}`,
    wide,
    timeAtMost(1.3, 'no %L', 'bare capture'),
    ({ stage }) => [
      nodeLoop(stage, 'decaflog', job, forJob(job, { layout: TEXT_WITH_LINE })),
      nodeLoop(stage, 'no %L', job, forJob(job)),
      nodeLoop(stage, 'bare capture', jobOf(false, { files: [] }), undefined, 'capture'),
      ...(wide ? [nodeLoop(stage, 'at these sites', { ...job, files: [] }, undefined, 'capture')] : []),
    ],
  );
}

/** The console is one of the appenders. There is no target: we read and build a configuration, and pino does not. */
function startUp(wide: boolean): Work {
  const job = jobOf(wide, { files: wide ? ['logs/a.log', 'logs/b.log'] : ['logs/a.log'] });
  const runners = ({ stage }: Setting): Runner[] =>
    (['decaflog', 'pino'] as const).map((library) =>
      freshProcess(stage, library, stage.command('start-up', { ...job, library }), typical(job), job.files.length),
    );
  return { section: 'other', name: 'require, load and first line', wide, targets: [], runners, turns: 3 };
}

function http(wide: boolean, batched: boolean): Work {
  const job = jobOf(wide, { format: 'JSON', batched });
  const runners = ({ stage }: Setting): Runner[] => [
    service(stage, 'decaflog', job, forJob(job)),
    ...pinoSettings(job, [2048, 4096]).map(([name, setting]) => service(stage, name, setting)),
  ];
  return other(`an HTTP request, ${durability(batched)}`, wide, rateAtLeast(1, 'pino'), runners, 4);
}

function rollover(): Work {
  const runners = ({ stage, scale }: Setting): Runner[] => {
    const job = { bytes: Math.ceil(100 * 1024 * 1024 * scale), file: 'logs/app.log', archive: 'logs/app-1.log.gz' };
    const xml = rollingAt(job.bytes, 'logs/app-%i.log.gz');
    return [freshProcess(stage, 'decaflog', stage.command('rollover', job), xml)];
  };
  return other('longest stall in a gzip rollover of 100 MB', false, millisAtMost(10), runners, 1 / 6);
}

function scaling(dimension: Dimension, large: number): Work {
  return {
    section: 'scaling',
    name: `${large.toLocaleString('en')} ${dimension}`,
    wide: false,
    // "About ten times", with a tenth for noise.
    targets: [timeAtMost(11, 'a tenth')],
    turns: 1 / 12,
    runners: ({ stage, scale }) =>
      Object.entries({ 'a tenth': large / 10, decaflog: large }).map(([name, full]) => {
        const size = Math.ceil(full * scale);
        return freshProcess(
          stage,
          name,
          stage.command('scaling', { dimension, size }),
          forScaling(dimension, size),
          size,
        );
      }),
  };
}

export const WORKS: readonly Work[] = [
  ...[false, true].flatMap((wide) => [
    lines(wide, 'text', false, rateAtLeast(0.85, 'hand-written')),
    lines(wide, 'JSON', false, rateAtLeast(1.2, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'text', true, rateAtLeast(4, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'JSON', true, rateAtLeast(3, 'pino'), rateAtLeast(1, 'Log4j')),
    disabled(wide),
    turnedDown(wide),
    located(wide, false),
    located(wide, true),
    startUp(wide),
    http(wide, false),
    http(wide, true),
  ]),
  rollover(),
  scaling('events', 5_000_000),
  scaling('loggers', 10_000),
  scaling('archives', 2000),
  // Last, so that deleting its thousands of files slows no other work.
  scaling('routes', 10_000),
];

export const titleOf = ({ name, wide }: Pick<Work, 'name' | 'wide'>): string => (wide ? `${name}, wide` : name);
