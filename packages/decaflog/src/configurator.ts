import { splitLocations } from '@decaflog/config/runtime/discovery';
import { runtime } from '@decaflog/config/runtime/runtime';
import type { Appender } from '@decaflog/core/appenders/appender';
import type { ListAppender } from '@decaflog/core/appenders/list';
import { Level, type LevelLike } from '@decaflog/core/levels/level';
import { Logger } from '@decaflog/core/loggers/logger';

/**
 * Changes the running configuration. Loggers that callers hold follow every change.
 * @example
 * Configurator.initialize('config/log4j2.xml');
 * Configurator.setLevel('com.acme.orders', 'DEBUG');
 */
export const Configurator = {
  /** Runs a file or URL, several that are merged, or an XML text, in place of what runs now. */
  initialize(source: string | URL | readonly string[] | { readonly xml: string }): void {
    if (typeof source === 'string' || source instanceof URL) runtime.initialize(splitLocations(String(source)));
    else if (Array.isArray(source)) runtime.initialize(source.map(String));
    else if (typeof (source as { xml?: unknown } | undefined)?.xml === 'string')
      runtime.initialize(source as { xml: string });
    else throw new TypeError('Configurator.initialize takes a path, a list of paths or { xml }');
  },

  /** Reads the configuration again. If it is broken, the old one stays. */
  reconfigure(): void {
    runtime.reconfigure();
  },

  /** Sets the level of a logger, or of a name, and of all below it that set none, until the next reload. */
  setLevel(logger: string | Logger, level: LevelLike): void {
    const name = logger instanceof Logger ? logger.name : logger;
    if (typeof name !== 'string') throw new TypeError('Configurator.setLevel takes a logger or its name, and a level');
    runtime.setLevel(name, Level.valueOf(level));
  },

  setRootLevel(level: LevelLike): void {
    runtime.setLevel('', Level.valueOf(level));
  },

  /** The appender of that name. A List appender has `messages`, `events` and `clear()`. */
  getAppender<T = ListAppender>(name: string): (Appender & T) | undefined {
    return runtime.configuration?.content.appenders.get(name)?.appender as (Appender & T) | undefined;
  },
};
