import type { Plugin } from '@decaflog/core/plugins/define-plugin';

export const scriptPlugins: readonly Plugin[] = [];
