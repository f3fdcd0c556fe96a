import type { Plugin } from '../plugins/define-plugin';

export const lookupPlugins: readonly Plugin[] = [];
