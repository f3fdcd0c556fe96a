import { status } from '../../../status/status-logger';
import { STALL_SECONDS } from './locks';
import type { LockName } from './lock-entries';
import { describeWriter } from './writer-id';
import type { RollingPlan } from '../rolling/rolling-plan';

const WORDS = {
  roll: { during: 'a rollover', waits: 'the file keeps growing' },
  archive: { during: 'archiving', waits: 'rolled files wait beside the log' },
  hold: { during: 'writing a file that has been rolled', waits: 'that file waits beside the log' },
};

/** Warns about a stalled writer that is blocking the others, either with a lock or with its hold on a rolled file. */
export function reportStall(plan: RollingPlan, what: LockName | 'hold', writer: string, taken: boolean): void {
  const { during, waits } = WORDS[what];
  const cause = `${describeWriter(writer)} has been stopped or busy for ${STALL_SECONDS} seconds during ${during}`;
  const outcome = taken ? 'this writer takes over' : `${waits} until it goes on or ends`;
  status.warn(`Appender "${plan.name}": ${cause}, so ${outcome}`, plan.position);
}
