import type { Plugin } from '../../plugins/define-plugin';

export const filePlugins: readonly Plugin[] = [];
