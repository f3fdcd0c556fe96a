import type { Plugin } from '../../plugins/define-plugin';

export const networkPlugins: readonly Plugin[] = [];
