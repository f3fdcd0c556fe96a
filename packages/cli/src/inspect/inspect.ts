import type { Source } from '@decaflog/config/tooling';
import type { AppenderHandle, AppenderReference, Hierarchy } from '@decaflog/core';
import type { Problem, Report } from '@decaflog/core/status';
import type { BuiltElement, ConfigNode, PluginContext, Position } from '@decaflog/core/plugins';
import { load, originOf, readDocument } from '@decaflog/decaflog/tooling';
import { StatusLogger, type StatusListener } from 'decaflog';
import { Secrets } from './secrets';
import { flatten, keyOfPosition, toElement, type Element } from './element';
import { watching, withoutScripts, withStubs } from './stubs';

/** A configuration that is built and never started. */
export interface Model {
  readonly root: Element;
  /** The root and all below it. */
  readonly elements: readonly Element[];
  /** Every element as written, even in an arbiter that does not hold. */
  readonly nodes: readonly ConfigNode[];
  readonly hierarchy: Hierarchy;
  readonly appenders: ReadonlyMap<string, AppenderHandle>;
  readonly references: readonly AppenderReference[];
  /** Replaces lookups, as loading does. */
  resolve(text: string): string;
}

export interface PlacedProblem extends Problem {
  readonly position: Position;
}

export interface Inspection {
  /** Undefined if a file is not well-formed. */
  readonly model: Model | undefined;
  readonly problems: readonly PlacedProblem[];
  /** Adds to `problems`. */
  readonly report: Report;
  readonly secrets: Secrets;
  /** Those that were asked, and answered without their script. */
  readonly scriptArbiters: readonly Position[];
}

/** Builds without running a script, and also builds the appenders that wait inside a Route or an AppenderSet. */
export function inspect(sources: readonly Source[], holds: (arbiter: Position) => boolean): Inspection {
  const scriptArbiters: Position[] = [];
  const standIns = withoutScripts((arbiter) => {
    scriptArbiters.push(arbiter);
    return holds(arbiter);
  });
  return { ...withStubs(standIns, () => build(sources, true)), scriptArbiters };
}

/** Builds exactly as a service does. */
export const inspectLive = (sources: readonly Source[]): Inspection => ({
  ...build(sources, false),
  scriptArbiters: [],
});

/** Runs `work` with the status logger's messages going to `report`, where secrets are taken out of them. */
export function collectStatus<T>(report: Report, work: () => T): T {
  const listener: StatusListener = {
    log({ level, message }) {
      const [, file, line, column, text = message] = /^(.+?):(\d+):(\d+): (.*)$/s.exec(message) ?? [];
      report(level, text, file ? { file, line: Number(line), column: Number(column) } : undefined);
    },
  };
  StatusLogger.getLogger().registerListener(listener);
  try {
    return work();
  } finally {
    StatusLogger.getLogger().removeListener(listener);
  }
}

function build(sources: readonly Source[], withLate: boolean): Omit<Inspection, 'scriptArbiters'> {
  const problems: PlacedProblem[] = [];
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
  const standIns = watching((context) => contexts.set(context.node, context));
  const model = collectStatus(report, () => withStubs(standIns, toModel));
  return { model, problems, report, secrets: new Secrets(sources, nodes, model?.elements ?? []) };
}

function readNodes(source: Source): ConfigNode[] {
  try {
    return flatten(readDocument(source, () => undefined).root);
  } catch {
    // Loading reports it.
    return [];
  }
}
