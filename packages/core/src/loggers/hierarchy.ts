import type { Filter } from '../filters/filter';
import { Level } from '../levels/level';
import { plainLoggerConfig, type LoggerConfig } from './logger-config';
import { Route } from './route';

/** The loggers of one configuration, with its context-wide filter. */
export class Hierarchy {
  readonly #configs = new Map<string, LoggerConfig>();
  readonly #routes = new Map<LoggerConfig, Route>();

  /** Of two with one name, the later counts. */
  constructor(
    configs: readonly LoggerConfig[],
    readonly filter?: Filter,
  ) {
    for (const config of [plainLoggerConfig(''), ...configs]) this.#configs.set(config.name, config);
  }

  get configs(): LoggerConfig[] {
    return [...this.#configs.values()];
  }

  /** The element that serves `name`, then its ancestors up to the root. */
  lineageOf(name: string): LoggerConfig[] {
    const lineage: LoggerConfig[] = [];
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
      const config = this.#configs.get(name.slice(0, end));
      if (config) lineage.push(config);
    }
    return [...lineage, this.#configs.get('')!];
  }

  levelOf(name: string): Level {
    return this.lineageOf(name).find(({ level }) => level)?.level ?? Level.ERROR;
  }

  routeFor(name: string): Route {
    const lineage = this.lineageOf(name);
    let route = this.#routes.get(lineage[0]!);
    if (!route) this.#routes.set(lineage[0]!, (route = new Route(lineage, this.filter)));
    return route;
  }

  setLevel(name: string, level: Level): void {
    this.#configs.set(name, { ...(this.#configs.get(name) ?? plainLoggerConfig(name)), level });
    this.retireRoutes();
  }

  /** As in Log4j, a name need only start with `prefix`, so `a` also reaches `ab`. */
  setAllLevels(prefix: string, level: Level): void {
    this.setLevel(prefix, level);
    for (const name of this.#configs.keys()) if (name.startsWith(prefix)) this.setLevel(name, level);
  }

  /** Makes every logger look its route up again at its next call, so nobody has to keep a list of loggers. */
  retireRoutes(): void {
    for (const route of this.#routes.values()) route.retire();
    this.#routes.clear();
  }
}
