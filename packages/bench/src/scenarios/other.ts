import {
  DEBUG_FOR_ONE_USER,
  forJob,
  forScaling,
  ONE_REQUEST_IN_TEN,
  rollingAt,
  TEXT_WITH_LINE,
  TEXT_WITH_SITE,
  typical,
} from '../configurations';
import type { Runner } from '../measure/rounds';
import { freshProcess, nodeLoop, service } from '../measure/runners';
import type { Dimension } from '../programs/scaling';
import { millisAtMost, rateAtLeast, timeAtMost, timeRelativeTo, withinNanosOf, type Target } from '../targets';
import { jobOf, pinoSettings, writeMode, type Environment, type Scenario } from './scenario';

function other(name: string, wide: boolean, target: Target, runners: Scenario['runners'], turns = 1): Scenario {
  return { section: 'other', name, wide, targets: [target], runners, turns };
}

export function disabled(wide: boolean): Scenario {
  const job = jobOf(wide, { disabled: true });
  return other('a disabled call', wide, withinNanosOf(2, 'pino'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', job, forJob(job)),
    nodeLoop(workspace, 'pino', { ...job, library: 'pino' }),
  ]);
}

export function rejectedByFilter(wide: boolean): Scenario {
  const job = jobOf(wide, { disabled: true, inContext: true });
  return other('turned down by DynamicThresholdFilter', wide, rateAtLeast(3, 'log4js'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', job, forJob(job, { filter: DEBUG_FOR_ONE_USER })),
    nodeLoop(workspace, 'log4js', { ...job, library: 'log4js' }),
  ]);
}

export function sampledOut(wide: boolean): Scenario {
  const job = jobOf(wide, { batched: true, inContext: true });
  return other('dropped by SamplingFilter', wide, timeRelativeTo('written'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', { ...job, sampledOut: true }, forJob(job, { filter: ONE_REQUEST_IN_TEN })),
    nodeLoop(workspace, 'written', job, forJob(job)),
  ]);
}

export function withLineNumber(wide: boolean, batched: boolean): Scenario {
  const job = jobOf(wide, { batched });
  return other(
    `a line with %L, ${writeMode(batched)}`,
    wide,
    timeRelativeTo('no %L', 'bare capture'),
    ({ workspace }) => [
      nodeLoop(workspace, 'decaflog', job, forJob(job, { layout: TEXT_WITH_LINE })),
      nodeLoop(workspace, 'no %L', job, forJob(job)),
      nodeLoop(workspace, 'bare capture', jobOf(false, { files: [] }), undefined, 'capture'),
      ...(wide ? [nodeLoop(workspace, 'at these sites', { ...job, files: [] }, undefined, 'capture')] : []),
    ],
  );
}

export function withTransformedSite(wide: boolean): Scenario {
  const job = jobOf(wide, { batched: true });
  return other('%C.%M(%F:%L) under the transform', wide, timeAtMost(1.3, 'no location'), ({ workspace }) => [
    nodeLoop(workspace, 'decaflog', { ...job, transformed: true }, forJob(job, { layout: TEXT_WITH_SITE })),
    nodeLoop(workspace, 'no location', job, forJob(job)),
  ]);
}

/** The console is one of the appenders. */
export function startUp(wide: boolean): Scenario {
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
  return other('require, load and first line', wide, timeAtMost(1.8, 'pino'), runners, 3);
}

export function http(wide: boolean, batched: boolean): Scenario {
  const job = jobOf(wide, { format: 'JSON', batched });
  const runners = ({ workspace }: Environment): Runner[] => [
    service(workspace, 'decaflog', job, forJob(job)),
    ...pinoSettings(job, [2048, 4096]).map(([name, setting]) => service(workspace, name, setting)),
  ];
  return other(`an HTTP request, ${writeMode(batched)}`, wide, rateAtLeast(1, 'pino'), runners, 4);
}

export function rollover(): Scenario {
  const runners = ({ workspace, scale }: Environment): Runner[] => {
    const job = { bytes: Math.ceil(100 * 1024 * 1024 * scale), file: 'logs/app.log', archive: 'logs/app-1.log.gz' };
    const xml = rollingAt(job.bytes, 'logs/app-%i.log.gz');
    return [freshProcess(workspace, 'decaflog', workspace.command('rollover', job), xml)];
  };
  return other('longest stall in a gzip rollover of 100 MB', false, millisAtMost(10), runners, 1 / 6);
}

export function scaling(dimension: Dimension, large: number): Scenario {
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
