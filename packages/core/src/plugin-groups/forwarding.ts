// Appenders that pass events on to other appenders, keep them in memory or discard them, with their policies.
export { countingNoOp } from '../appenders/counting-no-op';
export { failover, failovers } from '../appenders/failover';
export { fingersCrossed } from '../appenders/fingers-crossed/fingers-crossed';
export { list } from '../appenders/list';
export { nullAppender } from '../appenders/null';
export { loggerNameLevelRewritePolicy } from '../appenders/rewrite/logger-name-level-rewrite-policy';
export { mapRewritePolicy } from '../appenders/rewrite/map-rewrite-policy';
export { mask } from '../appenders/rewrite/mask';
export { propertiesRewritePolicy } from '../appenders/rewrite/properties-rewrite-policy';
export { redactionRewritePolicy } from '../appenders/rewrite/redaction-rewrite-policy';
export { rewrite } from '../appenders/rewrite/rewrite';
export { idlePurgePolicy } from '../appenders/routing/idle-purge-policy';
export { route } from '../appenders/routing/route';
export { routes } from '../appenders/routing/routes';
export { routing } from '../appenders/routing/routing';
export { appenderSet, scriptAppenderSelector } from '../appenders/script-appender-selector';
