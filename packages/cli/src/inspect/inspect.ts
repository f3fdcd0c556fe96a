import type { Source } from '@decaflog/config/tooling';
import type { AppenderHandle, AppenderReference, Hierarchy } from '@decaflog/core';
import type { Problem, Report } from '@decaflog/core/status';
import type { BuiltElement, ConfigNode, PluginContext, Position } from '@decaflog/core/plugins';
import { load, originOf, readDocument } from '@decaflog/decaflog/tooling';
import { StatusLogger, type StatusListener } from 'decaflog';
import { Secrets } from './secrets';
import { flatten, keyOfPosition, toElement, type Element } from './element';
import { capturingContexts, withoutScripts, withStubs } from './stubs';

/** A configuration that is built and never started. */
export interface Model {
  readonly root: Element;
  /** The root and all its descendants. */
  readonly elements: readonly Element[];
  /** Every element in the files, including those inside an arbiter whose condition is false. */
  readonly nodes: readonly ConfigNode[];
  readonly hierarchy: Hierarchy;
  readonly appenders: ReadonlyMap<string, AppenderHandle>;
  readonly references: readonly AppenderReference[];
  /** Replaces lookups, as loading does. */
  resolve(text: string): string;
}

export interface LocatedProblem extends Problem {
  readonly position: Position;
}

export interface Inspection {
  /** Undefined if a file is not well-formed. */
  readonly model: Model | undefined;
  readonly problems: readonly LocatedProblem[];
  /** Adds to `problems`. */
  readonly report: Report;
  readonly secrets: Secrets;
  /** The positions of the ScriptArbiters that were evaluated by a stub instead of their script. */
  readonly scriptArbiters: readonly Position[];
}

/**
 * Builds a configuration without running any script. It also builds the appenders inside a Route or an AppenderSet,
 * which a service builds only on demand.
 */
export function inspect(sources: readonly Source[], evaluate: (arbiter: Position) => boolean): Inspection {
  const scriptArbiters: Position[] = [];
  const stubs = withoutScripts((arbiter) => {
    scriptArbiters.push(arbiter);
    return evaluate(arbiter);
  });
  return { ...withStubs(stubs, () => build(sources, true)), scriptArbiters };
}

/** Builds exactly as a service does. */
export const inspectLive = (sources: readonly Source[]): Inspection => ({
  ...build(sources, false),
  scriptArbiters: [],
});

/**
 * Runs `task` with the status logger's messages redirected to `report`, so that secrets can be removed before they are
 * printed.
 */
export function collectStatus<T>(report: Report, task: () => T): T {
  const listener: StatusListener = {
    log({ level, message }) {
      const [, file, line, column, text = message] = /^(.+?):(\d+):(\d+): (.*)$/s.exec(message) ?? [];
      report(level, text, file ? { file, line: Number(line), column: Number(column) } : undefined);
    },
  };
  StatusLogger.getLogger().registerListener(listener);
  try {
    return task();
  } finally {
    StatusLogger.getLogger().removeListener(listener);
  }
}

function build(sources: readonly Source[], withLate: boolean): Omit<Inspection, 'scriptArbiters'> {
  const problems: LocatedProblem[] = [];
  const seen = new Set<string>();
  let isLate = false;
  const report: Report = (level, message, position = { file: sources[0]!.file, line: 1, column: 1 }) => {
    const key = `${keyOfPosition(position)} ${message}`;
    const lacksEvent = isLate && /\$\{(ctx|map|sd|event|marker):/.test(message);
    if (!seen.has(key) && !lacksEvent) problems.push({ level, message, position });
    seen.add(key);
  };

  const contexts = new Map<ConfigNode, PluginContext>();
  const lateChildren = ({ node }: BuiltElement): BuiltElement[] => {
    const context = withLate ? contexts.get(node) : undefined;
    return (context?.deferred ?? []).flatMap((child) => {
      isLate = true;
      const late = context!.buildAppender(child);
      isLate = false;
      return (late && originOf(late.handle)) ?? [];
    });
  };
  const nodes = sources.flatMap(readNodes);
  const toModel = (): Model | undefined => {
    const configuration = load(sources, report)?.configuration;
    if (!configuration) return undefined;
    const { element, hierarchy, appenders } = configuration.content;
    const root = toElement(element, lateChildren);
    const [context] = contexts.values();
    const resolve = (text: string): string => context?.substitutor.replace(text) ?? text;
    return {
      root,
      elements: flatten(root),
      nodes,
      hierarchy,
      appenders,
      references: configuration.references,
      resolve,
    };
  };
  const stubs = capturingContexts((context) => contexts.set(context.node, context));
  const model = collectStatus(report, () => withStubs(stubs, toModel));
  return { model, problems, report, secrets: new Secrets(sources, nodes, model?.elements ?? []) };
}

function readNodes(source: Source): ConfigNode[] {
  try {
    return flatten(readDocument(source, () => undefined).root);
  } catch {
    // The error is reported when the configuration is loaded.
    return [];
  }
}
