import type { Filter } from '../filters/filter';
import { Level } from '../levels/level';
import { plainLoggerConfig, type LoggerConfig } from './logger-config';
import { Pipeline } from './pipeline';

/** The loggers of one configuration, with its context-wide filter. */
export class Hierarchy {
  readonly #configs = new Map<string, LoggerConfig>();
  readonly #pipelines = new Map<LoggerConfig, Pipeline>();

  /** If two configs have the same name, the later one wins. */
  constructor(
    configs: readonly LoggerConfig[],
    readonly filter?: Filter,
  ) {
    for (const config of [plainLoggerConfig(''), ...configs]) this.#configs.set(config.name, config);
  }

  get configs(): LoggerConfig[] {
    return [...this.#configs.values()];
  }

  /** The Logger element that applies to `name`, followed by its ancestors up to the root. */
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

  pipelineFor(name: string): Pipeline {
    const lineage = this.lineageOf(name);
    let pipeline = this.#pipelines.get(lineage[0]!);
    if (!pipeline) this.#pipelines.set(lineage[0]!, (pipeline = new Pipeline(lineage, this.filter)));
    return pipeline;
  }

  setLevel(name: string, level: Level): void {
    this.#configs.set(name, { ...(this.#configs.get(name) ?? plainLoggerConfig(name)), level });
    this.retirePipelines();
  }

  /** As in Log4j, this affects every name that starts with `prefix`, so `a` also changes `ab`. */
  setAllLevels(prefix: string, level: Level): void {
    this.setLevel(prefix, level);
    for (const name of this.#configs.keys()) if (name.startsWith(prefix)) this.setLevel(name, level);
  }

  /** Makes every logger look up its pipeline again at its next call. This avoids keeping a list of all loggers. */
  retirePipelines(): void {
    for (const pipeline of this.#pipelines.values()) pipeline.retire();
    this.#pipelines.clear();
  }
}
