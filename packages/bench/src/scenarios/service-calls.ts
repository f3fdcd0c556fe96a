// The calls that services make, compared with pino: each kind by itself, and all of them mixed.
import { forCalls } from '../configurations';
import { nodeLoop } from '../measure/runners';
import { CALLS, type CallName } from '../programs/calls';
import type { Job } from '../programs/job';
import { MIX_LOGGERS } from '../programs/service-mix';
import { rateAtLeast, timeAtMost } from '../targets';
import { asPino, jobOf, type Scenario } from './scenario';

export const FORMATS = ['text', 'JSON'] as const;
export const MIX_OUTPUTS = ['batched', 'direct', 'direct to a pipe'] as const;
export const CALL_NAMES = Object.keys(CALLS) as CallName[];

/** The target for the geometric mean of the rates of all kinds of call, relative to pino. */
export const MEAN_TARGET = 1.8;

export function mix(format: Job['format'], output: (typeof MIX_OUTPUTS)[number]): Scenario {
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

export function oneKindOfCall(format: Job['format'], call: CallName): Scenario {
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

/** The mix with every event held, and no request that fails. Holding includes copying the event and releasing it. */
export function heldEvent(): Scenario {
  const job = jobOf(false, { call: 'mix', loggers: MIX_LOGGERS, batched: true });
  const holding = { ...job, held: true };
  return {
    section: 'other',
    name: 'held by FingersCrossed',
    wide: false,
    targets: [timeAtMost(1, 'written')],
    runners: ({ workspace }) => [
      nodeLoop(workspace, 'decaflog', holding, forCalls(holding)),
      nodeLoop(workspace, 'written', job, forCalls(job)),
    ],
  };
}
