import type { Plugin } from '../plugins/define-plugin';

export const filterPlugins: readonly Plugin[] = [];
