// One call with a constant format and two parameters, for every library.
import { forJob, withDistinctLayouts } from '../configurations';
import { log4jLoop, nodeLoop } from '../measure/runners';
import type { Job } from '../programs/job';
import type { Target } from '../targets';
import { jobOf, pinoSettings, writeMode, type Scenario } from './scenario';

export function lines(wide: boolean, format: Job['format'], batched: boolean, ...targets: Target[]): Scenario {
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
