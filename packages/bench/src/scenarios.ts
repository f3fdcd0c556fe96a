import {
  DEBUG_FOR_ONE_USER,
  forCalls,
  forJob,
  forScaling,
  rollingAt,
  TEXT_WITH_LINE,
  TEXT_WITH_SITE,
  typical,
  withDistinctLayouts,
} from './configurations';
import type { Log4j } from './measure/log4j';
import type { Runner } from './measure/rounds';
import { freshProcess, log4jLoop, nodeLoop, service } from './measure/runners';
import type { Workspace } from './measure/workspace';
import { CALLS, type CallName } from './programs/calls';
import type { Job } from './programs/job';
import type { Dimension } from './programs/scaling';
import { MIX_LOGGERS } from './programs/service-mix';
import { millisAtMost, rateAtLeast, timeAtMost, withinNanosOf, type Target } from './targets';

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

function jobOf(wide: boolean, rest: Partial<Job> = {}): Job {
  const [loggers, files] = wide ? [1000, ['a.log', 'b.log', 'c.log']] : [1, ['a.log']];
  return { library: 'decaflog', format: 'text', batched: false, loggers, files, ...rest };
}

function pinoSettings(job: Job, batches = PINO_BATCHES): [name: string, Job][] {
  if (!job.batched) return [['pino', { ...job, library: 'pino' }]];
  return batches.map((minLength) => [`pino (${minLength})`, { ...job, library: 'pino', minLength }]);
}

/** For the service mix and the kinds of call, pino runs only with the batch size that is usually its fastest. */
const asPino = (job: Job): Job => ({ ...job, library: 'pino', minLength: job.batched ? PINO_BATCHES[0] : 0 });

const writeMode = (batched: boolean): string => (batched ? 'batched' : 'direct');

function lines(wide: boolean, format: Job['format'], batched: boolean, ...targets: Target[]): Scenario {
  const job = jobOf(wide, { format, batched, inContext: format === 'JSON' });
  const others = ['hand-written', 'winston', 'log4js', 'LogTape'] as const;
  return {
    section: 'lines',
    name: `${format}, ${writeMode(batched)}`,
    wide,
    targets,
    runners: ({ workspace, log4j }) => [
      ...(log4j ? [log4jLoop(workspace, log4j, job, forJob(job))] : []),
      ...pinoSettings(job).map(([name, setting]) => nodeLoop(workspace, name, setting)),
      nodeLoop(workspace, 'decaflog', job, forJob(job)),
      ...(wide ? [nodeLoop(workspace, 'three layouts', job, withDistinctLayouts(forJob(job)))] : []),
      ...others.map((library) => nodeLoop(workspace, library, { ...job, library })),
    ],
  };
}

function mix(format: Job['format'], output: 'batched' | 'direct' | 'direct to a pipe'): Scenario {
  const [batched, toPipe] = [output === 'batched', output === 'direct to a pipe'];
  const job = jobOf(false, { call: 'mix', loggers: MIX_LOGGERS, format, batched, toPipe });
  return {
    section: 'mix',
    name: `the service mix, ${output}, ${format}`,
    wide: false,
    targets: [rateAtLeast(batched ? 1.8 : 1.2, 'pino')],
    runners: ({ workspace }) => [
      nodeLoop(workspace, 'decaflog', job, forCalls(job)),
      nodeLoop(workspace, 'pino (children)', asPino(job)),
      nodeLoop(workspace, 'pino (mixin)', { ...asPino(job), withMixin: true }),
    ],
  };
}

function oneKindOfCall(format: Job['format'], call: CallName): Scenario {
  const job = jobOf(false, { call, format, batched: true });
  return {
    section: 'calls',
    name: `${call}, ${format}`,
    wide: false,
    targets: [rateAtLeast(call === 'a new Error' ? 1.1 : 1.3, 'pino')],
    runners: ({ workspace }) => [
      nodeLoop(workspace, 'decaflog', job, forCalls(job)),
      nodeLoop(workspace, 'pino', asPino(job)),
    ],
  };
}

function other(name: string, wide: boolean, target: Target, runners: Scenario['runners'], turns = 1): Scenario {
  return { section: 'other', name, wide, targets: [target], runners, turns };
}

function disabled(wide: boolean): Scenario {
  const job = jobOf(wide, { disabled: true });
  return other('a disabled call', wide, withinNanosOf(2, 'pino'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', job, forJob(job)),
    nodeLoop(workspace, 'pino', { ...job, library: 'pino' }),
  ]);
}

function rejectedByFilter(wide: boolean): Scenario {
  const job = jobOf(wide, { disabled: true, inContext: true });
  return other('turned down by DynamicThresholdFilter', wide, rateAtLeast(3, 'log4js'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', job, forJob(job, { filter: DEBUG_FOR_ONE_USER })),
    nodeLoop(workspace, 'log4js', { ...job, library: 'log4js' }),
  ]);
}

function withLineNumber(wide: boolean, batched: boolean): Scenario {
  const job = jobOf(wide, { batched });
  return other(
    `a line with %L, ${writeMode(batched)}`,
    wide,
    timeAtMost(1.3, 'no %L', 'bare capture'),
    ({ workspace }) => [
      nodeLoop(workspace, 'decaflog', job, forJob(job, { layout: TEXT_WITH_LINE })),
      nodeLoop(workspace, 'no %L', job, forJob(job)),
      nodeLoop(workspace, 'bare capture', jobOf(false, { files: [] }), undefined, 'capture'),
      ...(wide ? [nodeLoop(workspace, 'at these sites', { ...job, files: [] }, undefined, 'capture')] : []),
    ],
  );
}

/** The console is one of the appenders. There is no target, because only decaflog has a configuration to load. */
function startUp(wide: boolean): Scenario {
  const job = jobOf(wide, { files: wide ? ['logs/a.log', 'logs/b.log'] : ['logs/a.log'] });
  const runners = ({ workspace }: Environment): Runner[] =>
    (['decaflog', 'pino'] as const).map((library) =>
      freshProcess(
        workspace,
        library,
        workspace.command('start-up', { ...job, library }),
        typical(job),
        job.files.length,
      ),
    );
  return { section: 'other', name: 'require, load and first line', wide, targets: [], runners, turns: 3 };
}

function http(wide: boolean, batched: boolean): Scenario {
  const job = jobOf(wide, { format: 'JSON', batched });
  const runners = ({ workspace }: Environment): Runner[] => [
    service(workspace, 'decaflog', job, forJob(job)),
    ...pinoSettings(job, [2048, 4096]).map(([name, setting]) => service(workspace, name, setting)),
  ];
  return other(`an HTTP request, ${writeMode(batched)}`, wide, rateAtLeast(1, 'pino'), runners, 4);
}

function rollover(): Scenario {
  const runners = ({ workspace, scale }: Environment): Runner[] => {
    const job = { bytes: Math.ceil(100 * 1024 * 1024 * scale), file: 'logs/app.log', archive: 'logs/app-1.log.gz' };
    const xml = rollingAt(job.bytes, 'logs/app-%i.log.gz');
    return [freshProcess(workspace, 'decaflog', workspace.command('rollover', job), xml)];
  };
  return other('longest stall in a gzip rollover of 100 MB', false, millisAtMost(10), runners, 1 / 6);
}

function scaling(dimension: Dimension, large: number): Scenario {
  return {
    section: 'scaling',
    name: `${large.toLocaleString('en')} ${dimension}`,
    wide: false,
    // Ten times the size should take ten times as long. The extra 10% allows for noise.
    targets: [timeAtMost(11, 'a tenth')],
    turns: 1 / 12,
    runners: ({ workspace, scale }) =>
      Object.entries({ 'a tenth': large / 10, decaflog: large }).map(([name, full]) => {
        const size = Math.ceil(full * scale);
        return freshProcess(
          workspace,
          name,
          workspace.command('scaling', { dimension, size }),
          forScaling(dimension, size),
          size,
        );
      }),
  };
}

export const FORMATS = ['text', 'JSON'] as const;

export const SCENARIOS: readonly Scenario[] = [
  ...(['batched', 'direct', 'direct to a pipe'] as const).flatMap((output) =>
    FORMATS.map((format) => mix(format, output)),
  ),
  ...(Object.keys(CALLS) as CallName[]).flatMap((call) => FORMATS.map((format) => oneKindOfCall(format, call))),
  ...[false, true].flatMap((wide) => [
    lines(wide, 'text', false, rateAtLeast(0.85, 'hand-written')),
    lines(wide, 'JSON', false, rateAtLeast(1.2, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'text', true, rateAtLeast(4, 'pino'), rateAtLeast(1, 'Log4j')),
    lines(wide, 'JSON', true, rateAtLeast(3, 'pino'), rateAtLeast(1, 'Log4j')),
    disabled(wide),
    rejectedByFilter(wide),
    withLineNumber(wide, false),
    withLineNumber(wide, true),
    startUp(wide),
    http(wide, false),
    http(wide, true),
  ]),
  rollover(),
  scaling('events', 5_000_000),
  scaling('loggers', 10_000),
  scaling('archives', 2000),
  // This runs last, so that deleting its thousands of files does not slow down another scenario.
  scaling('routes', 10_000),
];

export const titleOf = ({ name, wide }: Pick<Scenario, 'name' | 'wide'>): string => (wide ? `${name}, wide` : name);
