import { defineKind } from '../../../plugins/kinds';

/** Work that follows a rollover, once the archive is renamed and compressed. */
export interface RolloverAction {
  /** Reports its own failures, and does not reject. */
  run(): Promise<void>;
}

export const rolloverActionKind = defineKind<RolloverAction>('rolloverAction');
