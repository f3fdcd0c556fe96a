import type { Plugin } from '../plugins/define-plugin';

export const structuredLayoutPlugins: readonly Plugin[] = [];
