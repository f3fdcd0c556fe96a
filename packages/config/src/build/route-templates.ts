import { activeRecord, loadAllCharsets, LoadRecord, preload } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import type { Report } from '@decaflog/core/status';
import type { ConfigAttribute, ConfigNode, Plugin, Position } from '@decaflog/core/plugins';
import { loadLuxon, loadRegexTranslator } from '@decaflog/core/formats';
import { Builder } from './builder';
import { checkPath } from './check-path';
import { declaredName, matchAttributes } from '../plugins/read-attributes';
import { BuildContext } from './build-context';

const KEY = Symbol('route templates');

export const templatesOf = (site: BuildContext): RouteTemplates => site.shared(KEY, () => new RouteTemplates(site));

/**
 * The appenders that a configuration builds only when an event comes. By then the disk may not be readable, so each is
 * built once at load and thrown away: that loads the modules and reads the files which the real ones will need.
 */
export class RouteTemplates {
  readonly #nodes: ConfigNode[] = [];
  /** What the configuration read while it loaded; undefined until it has. */
  #record: LoadRecord | undefined;

  constructor(private readonly site: BuildContext) {}

  add(node: ConfigNode): void {
    if (!this.#record) this.#nodes.push(node);
  }

  /** Call it once the rest of the configuration is built. */
  prepare(): void {
    this.#record = activeRecord() ?? new LoadRecord();
    // An event's value may be a zone or part of a regular expression, which a build without an event never gets to.
    if (this.#nodes.length > 0) preload(loadRegexTranslator, loadLuxon);
    for (const node of this.#nodes.splice(0)) new TrialBuild(this.site, node.position).run(node);
  }

  /** Undefined if `build` lacked a module or file for now: its appender would keep that gap for as long as it runs. */
  buildLate<T>(position: Position, build: () => T): T | undefined {
    if (!this.#record) return build();
    const record = new LoadRecord(this.#record);
    const built = record.during(build);
    const [failure] = record.failures;
    if (!failure) return built;
    this.site.report(Level.ERROR, `The route is not built yet, and will be tried again: ${failure.message}`, position);
    return undefined;
  }
}

/** Builds a template in a site of its own, so that no reference, script or part of it joins the configuration. */
class TrialBuild {
  readonly #site: BuildContext;
  /** The attributes that are the same for every event. Only their mistakes are certain, and so reported. */
  readonly #fixed = new Set<Position | undefined>();

  constructor(
    private readonly real: BuildContext,
    position: Position,
  ) {
    const report: Report = (level, message, at) => {
      if (this.#fixed.has(at)) real.report(level, message, at);
    };
    const info = { ...real.info, properties: new Map(real.info.properties) };
    this.#site = new BuildContext(real.registry, report, info, position, real.secrets);
  }

  run(node: ConfigNode): void {
    this.#prepareAttributes(node);
    this.#build(node);
  }

  #prepareAttributes(node: ConfigNode): void {
    const plugin = this.real.registry.element(node.name);
    if (!plugin) return;
    if (plugin.preload) preload(plugin.preload);
    for (const [key, { value, position }] of declaredAttributes(plugin, node)) {
      const { spec } = plugin.attributes[key]!;
      if (!spec.verbatim) this.real.at(position, () => this.real.substitutor.prepare(value));
      const { readsEvent } = this.#site.substitutor.preview(value);
      if (readsEvent && key === 'charset') preload(loadAllCharsets);
      // What a reference names is not in the trial's site.
      if (!readsEvent && key !== 'ref') this.#fixed.add(position);
      checkPath(this.real, plugin, key, { value, position });
    }
    for (const child of node.children) this.#prepareAttributes(child);
  }

  /** An element with appenders to choose from runs a script when it is built, so only its children are. */
  #build(node: ConfigNode): void {
    const defers = ({ name, children }: ConfigNode): boolean =>
      this.real.registry.element(name)?.defers !== undefined || children.some(defers);
    if (defers(node)) node.children.forEach((child) => this.#build(child));
    else new Builder(this.#site, this.#site.parts).build(node);
  }
}

/** Those attributes of `node` that the plugin declares, by declared name, also if written as a child element. */
function declaredAttributes(plugin: Plugin, node: ConfigNode): Map<string, ConfigAttribute> {
  const written = matchAttributes(plugin, node, () => undefined);
  for (const { name, text, textPosition, position } of node.children) {
    const key = declaredName(plugin, name);
    if (key !== undefined && text !== undefined)
      written.set(key, { name, value: text, position: textPosition ?? position });
  }
  return written;
}
