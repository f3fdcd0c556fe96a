import type { PluginContext } from '../../plugins/plugin-context';
import type { SpringEnvironment } from './spring-environment';

const SHARED = Symbol('spring');

/** Each configuration reads Spring's settings anew, and only if it asks for one. */
export const springEnvironmentOf = (context: PluginContext): SpringEnvironment =>
  context.shared(SHARED, () => {
    const spring = require('./spring-environment') as typeof import('./spring-environment');
    return new spring.SpringEnvironment((message) => context.warn(message));
  });
