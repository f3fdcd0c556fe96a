// A file written for Java may name plugins that do not exist here. Log4j would have them on its class path, so simply
// skipping them would lose events that the Java service logs. This module decides what takes their place.
import { Level, type AppenderHandle, type AppenderReference, type Hierarchy, type LoggerConfig } from '@decaflog/core';
import type { ConfigNode, Position } from '@decaflog/core/plugins';
import type { Report } from '@decaflog/core/status';

const FULL_LINE = '%d %-5p [%t] %c - %m%n';
const WRITES_JSON = /json|logstash|^ecs/i;

function element(name: string, position: Position, values: Record<string, string> = {}): ConfigNode {
  const attributes = Object.entries(values).map(([name, value]) => ({ name, value, position }));
  return { name, attributes, children: [], text: undefined, position };
}

/** The layout that replaces a missing one: JSON if its name suggests JSON, and otherwise a line with all the basics. */
export const fallbackLayout = ({ name, position }: ConfigNode): ConfigNode =>
  WRITES_JSON.test(name)
    ? element('JsonTemplateLayout', position)
    : element('PatternLayout', position, { pattern: FULL_LINE });

const consoleFallbacks = new WeakSet<AppenderReference>();

/** Whether the reference leads to the console only because the appender that it names is missing. */
export const isConsoleFallback = (reference: AppenderReference): boolean => consoleFallbacks.has(reference);

/** What building one child of <Appenders> resulted in. */
interface DeclaredAppender {
  /** Whether the appender, or an element inside it, needs a plugin that is missing. */
  readonly lacksPlugin: boolean;
  /** The references through which it forwards events. */
  readonly references: readonly AppenderReference[];
  /** Whether it contains appenders of its own, as a Routing appender can. */
  readonly hasNested: boolean;
}

/** Tracks the missing plugins of one configuration, and sends events to the console if they would otherwise be lost. */
export class MissingPlugins {
  /** The number of elements so far whose plugin is missing. Misspellings of known elements are not counted. */
  count = 0;
  readonly appenders = new Map<string, DeclaredAppender>();

  /** Call it after the references have been resolved. `build` builds an element of the configuration. */
  fallBackToConsole(hierarchy: Hierarchy, build: (node: ConfigNode) => unknown, report: Report): void {
    if (this.count === 0) return;
    let console: AppenderHandle | undefined;
    // Parents come first: once a parent writes to the console, its additive children have an appender too.
    for (const logger of hierarchy.configs.toSorted((a, b) => a.name.length - b.name.length)) {
      const lost = hierarchy.levelOf(logger.name) === Level.OFF ? [] : this.#lostReferences(logger, hierarchy);
      // Only one reference is redirected, so that no event is printed twice.
      const [reference] = lost.sort((a, b) => reachOf(b) - reachOf(a));
      if (!reference) continue;
      const { name, position } = reference;
      const layout = element('PatternLayout', position, { pattern: FULL_LINE });
      const node = { ...element('Console', position, { name: 'FallbackConsole' }), children: [layout] };
      reference.handle = console ??= build(node) as AppenderHandle | undefined;
      consoleFallbacks.add(reference);
      const subject = logger.name === '' ? 'The root logger' : `The logger "${logger.name}"`;
      const message = `${subject} has no appender left, so the events for "${name}" go to the console`;
      report(Level.WARN, message, position, { always: true });
    }
  }

  /**
   * The references that a missing plugin has cut off, or none if the logger still reaches any appender. The search
   * follows forwarding appenders, so that the filters and rewrite policies on the way also apply to the console.
   */
  #lostReferences({ name }: LoggerConfig, hierarchy: Hierarchy): AppenderReference[] {
    const reached = new Set<AppenderReference>();
    for (const { references, additive } of hierarchy.lineageOf(name)) {
      for (const reference of references) reached.add(reference);
      if (!additive) break;
    }
    const lost: AppenderReference[] = [];
    for (const reference of reached) {
      const { handle, level } = reference;
      const declared = this.appenders.get(reference.name);
      if (level === Level.OFF) continue;
      if (handle && (!handle.appender.forwards || !declared || declared.hasNested)) return [];
      if (handle && declared!.references.length > 0) for (const next of declared!.references) reached.add(next);
      else if (declared?.lacksPlugin) lost.push(reference);
      else if (handle) return [];
    }
    return lost;
  }
}

/** Ranks references by how many events they let through: by level first, and then by the absence of a filter. */
const reachOf = ({ level = Level.ALL, filter }: AppenderReference): number => level.intLevel * 2 + (filter ? 0 : 1);
