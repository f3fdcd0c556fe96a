import type { Plugin } from '../../plugins/define-plugin';

export const patternPlugins: readonly Plugin[] = [];
