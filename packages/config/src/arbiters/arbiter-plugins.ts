import type { Plugin } from '@decaflog/core/plugins/define-plugin';
import { classArbiter } from './class-arbiter';
import { environmentArbiter, systemPropertyArbiter } from './property-arbiters';
import { scriptArbiter } from './script-arbiter';
import { defaultArbiter, select } from './select';
import { springProfile } from './spring-profile';

export const arbiterPlugins: readonly Plugin[] = [
  select,
  defaultArbiter,
  systemPropertyArbiter,
  environmentArbiter,
  classArbiter,
  scriptArbiter,
  springProfile,
];
