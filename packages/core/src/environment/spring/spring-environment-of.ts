import type { PluginContext } from '../../plugins/plugin-context';
import { lazyModule } from '../../platform/lazy-module';
import type { SpringEnvironment } from './spring-environment';

const SHARED = Symbol('spring');

const loadSpring = lazyModule(
  "the reader of Spring's settings",
  () => require('./spring-environment') as typeof import('./spring-environment'),
);

/** Each configuration reads Spring's settings anew, and only if it asks for one. */
export const springEnvironmentOf = (context: PluginContext): SpringEnvironment =>
  context.shared(SHARED, () => {
    const spring = loadSpring();
    return new spring.SpringEnvironment((message) => context.warn(message));
  });
