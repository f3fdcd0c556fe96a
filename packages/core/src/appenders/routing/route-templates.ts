import type { ConfigNode } from '../../plugins/config-node';

/** The appender elements inside a Route, which are built once for each key. */
export const routeTemplates = new WeakSet<ConfigNode>();
