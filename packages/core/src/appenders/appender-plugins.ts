import type { Plugin } from '../plugins/define-plugin';

export const appenderPlugins: readonly Plugin[] = [];
