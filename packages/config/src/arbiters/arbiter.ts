import { defineKind, type Arbiter } from '@decaflog/core/plugins';

export const arbiterKind = defineKind<Arbiter>('arbiter');
