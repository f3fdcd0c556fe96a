import { defineKind } from '@decaflog/core/plugins';

/** Decides, while the configuration loads, whether the elements inside it are used. */
export interface Arbiter {
  evaluate(): boolean;
}

export const arbiterKind = defineKind<Arbiter>('arbiter');
