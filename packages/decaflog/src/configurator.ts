import { runtime, splitLocations } from '@decaflog/config';
import { isPlainObject, Level, Logger, type Appender, type LevelLike, type ListAppender } from '@decaflog/core';

type LevelsByName = Readonly<Record<string, LevelLike>> | ReadonlyMap<string, LevelLike>;

function nameOf(logger: unknown, method: string): string {
  const name = logger instanceof Logger ? logger.name : logger;
  if (typeof name !== 'string') throw new TypeError(`Configurator.${method} takes a logger or its name, and a level`);
  return name;
}

/** Sets the level of a logger, and of its descendants that have no level of their own, until the next reload. */
function setLevel(logger: string | Logger, level: LevelLike): void;
/** Sets the levels of several loggers by name. If one of the levels is unknown, nothing is changed. */
function setLevel(levels: LevelsByName): void;
function setLevel(target: string | Logger | LevelsByName, level?: LevelLike): void {
  const given = (level === undefined && entriesOf(target)) || [[target, level]];
  const levels = given.map(([logger, each]) => [nameOf(logger, 'setLevel'), Level.valueOf(each as LevelLike)] as const);
  runtime.changeLevels((hierarchy) => levels.forEach(([name, known]) => hierarchy.setLevel(name, known)));
}

function entriesOf(levels: unknown): [unknown, unknown][] | undefined {
  if (isPlainObject(levels)) return Object.entries(levels);
  // `instanceof` would miss a Map from another realm, such as a test runner's.
  const isMap = Object.prototype.toString.call(levels) === '[object Map]';
  return isMap ? [...(levels as Map<unknown, unknown>)] : undefined;
}

/**
 * Changes the running configuration. Existing loggers follow every change.
 * @example
 * Configurator.initialize('config/log4j2.xml');
 * Configurator.setLevel('com.acme.orders', 'DEBUG');
 */
export const Configurator = {
  /** Replaces the running configuration with a file or URL, a list of them that is merged, or a string of XML. */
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

  setLevel,

  setRootLevel(level: LevelLike): void {
    setLevel('', level);
  },

  /** Like `setLevel`, but also sets the level of every configured logger whose name starts with this name. */
  setAllLevels(logger: string | Logger, level: LevelLike): void {
    const [name, known] = [nameOf(logger, 'setAllLevels'), Level.valueOf(level)];
    runtime.changeLevels((hierarchy) => hierarchy.setAllLevels(name, known));
  },

  /** Returns the appender with this name. A List appender has `messages`, `events` and `clear()`. */
  getAppender<T = ListAppender>(name: string): (Appender & T) | undefined {
    return runtime.configuration?.content.appenders.get(name)?.appender as (Appender & T) | undefined;
  },
};
