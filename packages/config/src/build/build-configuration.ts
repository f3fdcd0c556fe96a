import { chainFilters, Hierarchy, Level } from '@decaflog/core';
import { springLoggerLevels } from '@decaflog/core/environment';
import type { Report } from '@decaflog/core/status';
import { sameName, type BuiltElement, type ConfigNode } from '@decaflog/core/plugins';
import { resolveArbiters } from '../arbiters/resolve-arbiters';
import { configurationElement, type Contents, type Settings } from '../elements/configuration';
import { sectionKind, type Section } from '../elements/sections';
import { Builder } from './builder';
import { registry } from '../plugins/manifest';
import { checkScripts } from './check-scripts';
import { Configuration } from './configuration';
import { createContext } from './create-context';
import { defaultRoot } from './default-console';
import { matchAttributes } from '../plugins/read-attributes';
import { listAdvice } from './list-advice';
import { withoutAttributeElements } from './root-children';
import { templatesOf } from './route-templates';
import { BuildContext } from './build-context';

const DEFAULT_SHUTDOWN_MILLIS = 2000;

interface Origin {
  /** The path or URL. It is undefined for a configuration that was given as a string. */
  readonly location: string | undefined;
  readonly remote: boolean;
}

/** Builds every element. Nothing is opened, and no script is run, apart from a ScriptArbiter's. */
export function buildConfiguration(document: ConfigNode, origin: Origin, report: Report): Configuration {
  const info = { ...origin, name: '', shutdownTimeout: 0, properties: new Map<string, string>() };
  const buildContext = new BuildContext(registry, report, info, document.position);
  const builder = new Builder(buildContext, buildContext.lifecycle);
  const given = matchAttributes(configurationElement, document, report);
  const values = builder.readValues(configurationElement, document, given)!;
  const settings = values as Settings;
  buildContext.info = {
    ...info,
    name: settings.name ?? origin.location ?? 'Default',
    shutdownTimeout: settings.shutdownTimeout > 0 ? settings.shutdownTimeout : DEFAULT_SHUTDOWN_MILLIS,
  };

  const node = resolveArbiters(document, {
    isArbiter: ({ name }) => registry.loadedElement(name)?.kind === 'arbiter',
    build: (arbiter) => builder.build(arbiter)?.product,
    report,
  });
  const built = inBuildOrder(withoutAttributeElements(node.children, report), report).flatMap((child) => {
    const element = builder.build(child, configurationElement);
    // Properties are stored here and not by the element itself, because a misplaced <Properties> must have no effect.
    const section = element?.plugin.kind === sectionKind ? (element.product as Section) : undefined;
    for (const { name, rawValue } of section?.properties ?? []) info.properties.set(name, rawValue);
    return element ?? [];
  });
  const children = builder.fillSlots(configurationElement, node, built, values)!;
  const { sections, filters } = values as Contents;
  const element = { plugin: configurationElement, node, values, product: values, children };
  reportRepeats(children, report);
  checkScripts(element, report, true);

  const handles = sections.findLast((section) => section.appenders)?.appenders ?? [];
  const appenders = new Map(handles.map((handle) => [handle.name, handle]));
  for (const { name, position } of handles.filter((handle) => appenders.get(handle.name) !== handle))
    report(Level.WARN, `A later appender is also named "${name}", so this one gets no events`, position);
  buildContext.appenderRefs.resolve(appenders);

  const loggers = [...(sections.findLast((section) => section.loggers)?.loggers ?? [])];
  const hasRoot = loggers.some(({ name }) => name === '');
  if (!hasRoot) {
    report(Level.WARN, `${whyNoRoot(node)}, so errors go to the console; add <Root> to <Loggers>`, node.position);
    loggers.push(defaultRoot(builder, node.position));
  }
  const hierarchy = new Hierarchy(loggers, filters.length > 1 ? chainFilters(filters) : filters[0]);
  buildContext.missingPlugins.fallBackToConsole(hierarchy, (console) => builder.build(console)?.product, report);
  for (const [name, level] of springLoggerLevels(document.position.file, createContext(builder, document, given, [])))
    hierarchy.setLevel(name, level);
  templatesOf(buildContext).prepare();
  buildContext.secrets.noteBuilt(document);
  return new Configuration(buildContext, {
    element,
    settings,
    hierarchy,
    appenders,
    hasRoot,
    monitored: sections.flatMap((section) => section.monitored ?? []),
  });
}

/** Properties and Scripts are built first, wherever they appear. As in Log4j, only the first of each is used. */
function inBuildOrder(nodes: readonly ConfigNode[], report: Report): ConfigNode[] {
  const early = ['Properties', 'Scripts'].map((name) => nodes.filter((node) => sameName(node.name, name)));
  for (const node of early.flatMap((group) => group.slice(1)))
    report(Level.WARN, `Only the first <${node.name}> counts; ${adviceForRepeat(node)}`, node.position);
  return [...early.flatMap((group) => group.slice(0, 1)), ...nodes.filter((node) => !early.flat().includes(node))];
}

const adviceForRepeat = (node: ConfigNode): string => listAdvice(node) ?? 'move these entries there';

function reportRepeats(children: readonly BuiltElement[], report: Report): void {
  for (const name of ['Appenders', 'Loggers']) {
    for (const { node } of children.filter(({ plugin }) => plugin.name === name).slice(0, -1))
      report(Level.WARN, `Only the last <${name}> counts; ${adviceForRepeat(node)}`, node.position);
  }
}

function whyNoRoot({ children }: ConfigNode): string {
  const classes = children.flatMap(({ name, attributes }) =>
    name === 'appender' ? attributes.filter((attribute) => attribute.name === 'class') : [],
  );
  if (classes.length === 0) return 'There is no root logger';
  const library = classes.some(({ value }) => value.includes('logback')) ? 'Logback' : 'Log4j 1';
  return `This is the format of ${library}, which is not read`;
}
