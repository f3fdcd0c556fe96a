import type { Plugin } from '../plugins/define-plugin';
import { failover, failovers } from './failover';
import { loggerNameLevelRewritePolicy } from './rewrite/logger-name-level-rewrite-policy';
import { mapRewritePolicy } from './rewrite/map-rewrite-policy';
import { mask } from './rewrite/mask';
import { propertiesRewritePolicy } from './rewrite/properties-rewrite-policy';
import { redactionRewritePolicy } from './rewrite/redaction-rewrite-policy';
import { rewrite } from './rewrite/rewrite';
import { idlePurgePolicy } from './routing/idle-purge-policy';
import { route } from './routing/route';
import { routes } from './routing/routes';
import { routing } from './routing/routing';
import { appenderSet, scriptAppenderSelector } from './script-appender-selector';

export const forwardingPlugins: readonly Plugin[] = [
  failover,
  failovers,
  rewrite,
  mapRewritePolicy,
  propertiesRewritePolicy,
  loggerNameLevelRewritePolicy,
  redactionRewritePolicy,
  mask,
  routing,
  routes,
  route,
  idlePurgePolicy,
  scriptAppenderSelector,
  appenderSet,
];
