import { forwardingPlugins } from '@decaflog/core/appenders/forwarding-plugins';
import { networkPlugins } from '@decaflog/core/appenders/network/network-plugins';
import { structuredLayoutPlugins } from '@decaflog/core/layouts/structured-layout-plugins';
import type { Plugin } from '@decaflog/core/plugins/define-plugin';
import { scriptPlugins } from '@decaflog/script/script-plugins';

/** The large elements that most files do without. They are loaded when a name is found nowhere else. */
export const rarePlugins: readonly Plugin[] = [
  ...forwardingPlugins,
  ...networkPlugins,
  ...structuredLayoutPlugins,
  ...scriptPlugins,
];
