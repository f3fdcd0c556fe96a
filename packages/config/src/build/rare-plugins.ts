import { forwardingPlugins } from '@decaflog/core/appenders/forwarding-plugins';
import { networkPlugins } from '@decaflog/core/appenders/network/network-plugins';
import type { Plugin } from '@decaflog/core/plugins/define-plugin';
import { scriptPlugins } from '@decaflog/script/script-plugins';

/** The large elements that most files do without. */
export const rarePlugins: readonly Plugin[] = [...forwardingPlugins, ...networkPlugins, ...scriptPlugins];
