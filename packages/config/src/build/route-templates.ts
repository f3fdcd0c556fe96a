import { activeRecord, loadAllCharsets, LoadRecord, preload } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import type { Report } from '@decaflog/core/status';
import type { ConfigNode, Position } from '@decaflog/core/plugins';
import { loadLuxon, loadRegexTranslator } from '@decaflog/core/formats';
import { Builder } from './builder';
import { checkPath } from './check-path';
import { writtenAttributes } from '../plugins/written-attributes';
import { BuildContext } from './build-context';

const KEY = Symbol('route templates');

export const templatesOf = (buildContext: BuildContext): RouteTemplates =>
  buildContext.shared(KEY, () => new RouteTemplates(buildContext));

/**
 * The appenders that a configuration builds only when an event needs them. The disk may be unreadable by then, so each
 * is built once during loading and discarded. That loads the modules and reads the files that the real ones will need.
 */
class RouteTemplates {
  readonly #nodes: ConfigNode[] = [];
  /** The files and modules that were read during loading. It is undefined until loading has finished. */
  #record: LoadRecord | undefined;

  constructor(private readonly buildContext: BuildContext) {}

  add(node: ConfigNode): void {
    if (!this.#record) this.#nodes.push(node);
  }

  /** Call it once the rest of the configuration is built. */
  prepare(): void {
    this.#record = activeRecord() ?? new LoadRecord();
    // An event may supply a time zone or part of a regex, which a trial build without an event would never load.
    if (this.#nodes.length > 0) preload(loadRegexTranslator, loadLuxon);
    for (const node of this.#nodes.splice(0)) new TrialBuild(this.buildContext, node.position).run(node);
  }

  /**
   * Returns undefined if `build` failed to read a module or file, because the appender would otherwise stay incomplete
   * for as long as it runs.
   */
  buildLate<T>(position: Position, build: () => T): T | undefined {
    if (!this.#record) return build();
    const record = new LoadRecord(this.#record);
    const built = record.during(build);
    const [failure] = record.failures;
    if (!failure) return built;
    this.buildContext.report(
      Level.ERROR,
      `The route is not built yet, and will be tried again: ${failure.message}`,
      position,
    );
    return undefined;
  }
}

/**
 * Builds a template in a separate BuildContext, so that its references, scripts and elements do not join the real
 * configuration.
 */
class TrialBuild {
  readonly #trial: BuildContext;
  /**
   * The positions of the attributes that are the same for every event. Only their mistakes are certain, so only those
   * are reported.
   */
  readonly #fixed = new Set<Position | undefined>();

  constructor(
    private readonly real: BuildContext,
    position: Position,
  ) {
    const report: Report = (level, message, at, options) => {
      if (this.#fixed.has(at)) real.report(level, message, at, options);
    };
    const info = { ...real.info, properties: new Map(real.info.properties) };
    this.#trial = new BuildContext(real.registry, report, info, position, real.secrets);
  }

  run(node: ConfigNode): void {
    this.#prepareAttributes(node);
    this.#build(node);
  }

  #prepareAttributes(node: ConfigNode): void {
    const plugin = this.real.registry.element(node.name);
    if (!plugin) return;
    if (plugin.preload) preload(plugin.preload);
    for (const [key, { value, position }] of writtenAttributes(node)) {
      const spec = plugin.attributes[key]?.spec;
      if (!spec) continue;
      if (!spec.verbatim) this.real.at(position, () => this.real.substitutor.prepare(value));
      const { readsEvent } = this.#trial.substitutor.preview(value);
      if (readsEvent && key === 'charset') preload(loadAllCharsets);
      // The appender that a `ref` names does not exist in the trial's BuildContext, so that error is ignored.
      if (!readsEvent && key !== 'ref') this.#fixed.add(position);
      checkPath(this.real, plugin, key, { value, position });
    }
    for (const child of node.children) this.#prepareAttributes(child);
  }

  /** An element that chooses among appenders runs a script when it is built, so only its children are built here. */
  #build(node: ConfigNode): void {
    const defers = ({ name, children }: ConfigNode): boolean =>
      this.real.registry.element(name)?.defers !== undefined || children.some(defers);
    if (defers(node)) node.children.forEach((child) => this.#build(child));
    else new Builder(this.#trial, this.#trial.lifecycle).build(node);
  }
}
