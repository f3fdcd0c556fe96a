import { defineKind } from '../../../plugins/kinds';

/** Work that follows a rollover, once the archive is renamed and compressed. */
export interface RolloverAction {
  /**
   * Works in small synchronous steps, so that it can be spread over many turns or finished at exit. Throws if it
   * failed. `now` is the time of the rollover.
   */
  run(now: number): Iterable<void>;
}

export const rolloverActionKind = defineKind<RolloverAction>('rolloverAction');
