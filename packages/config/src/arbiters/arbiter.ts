import { defineKind } from '@decaflog/core/plugins';

/** Decides at load whether the elements inside it count. */
export interface Arbiter {
  holds(): boolean;
}

export const arbiterKind = defineKind<Arbiter>('arbiter');
