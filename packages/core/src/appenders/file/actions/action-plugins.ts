import type { Plugin } from '../../../plugins/define-plugin';

export const actionPlugins: readonly Plugin[] = [];
