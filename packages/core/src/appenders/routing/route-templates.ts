import type { ConfigNode } from '../../plugins/config-node';

/** The appender elements that stand in a Route, and so are built once for each key. */
export const routeTemplates = new WeakSet<ConfigNode>();
