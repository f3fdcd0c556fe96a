import { lazyModule, LoadRecord, optionProblems } from '@decaflog/core/environment';
import { Level } from '@decaflog/core';
import { causeOf, LocatedError, type Report } from '@decaflog/core/status';
import type { ConfigNode } from '@decaflog/core/plugins';
import { buildConfiguration } from '../build/build-configuration';
import { registry } from '../plugins/manifest';
import type { Configuration } from '../build/configuration';
import { readDocument } from '../formats/read-document';
import { applyProperties } from './apply-properties';
import type { Source } from './sources';

/** One of the files that are merged, with its parsed root element. */
export interface ParsedSource extends Source {
  readonly root: ConfigNode;
}

export interface Loaded {
  readonly configuration: Configuration;
  readonly documents: readonly ParsedSource[];
  /** Every file that was read, with those that XInclude named. */
  readonly files: readonly string[];
  readonly record: LoadRecord;
}

const loadMerger = lazyModule(
  'the merging of files',
  () => require('../formats/merge-documents') as typeof import('../formats/merge-documents'),
);

/** Parses, merges and builds. Undefined, with the reason reported, if a file is not well-formed. */
export function load(sources: readonly Source[], report: Report, record = new LoadRecord()): Loaded | undefined {
  for (const problem of optionProblems()) report(Level.WARN, problem);
  if (sources.length === 0) return undefined;
  try {
    return { ...record.during(() => build(sources, report)), record };
  } catch (thrown) {
    if (thrown instanceof LocatedError) report(Level.ERROR, thrown.message, thrown.position);
    else report(Level.ERROR, `${sources.map(({ file }) => file).join(', ')} cannot be loaded: ${causeOf(thrown)}`);
    return undefined;
  }
}

function build(sources: readonly Source[], report: Report): Omit<Loaded, 'record'> {
  applyProperties();
  const documents = sources.map((source) => readDocument(source, report));
  const roots = documents.map(({ root }) => root);
  const root =
    roots.length > 1 ? loadMerger().mergeDocuments(roots, (name) => registry.element(name)?.kind) : roots[0]!;
  const origin = {
    location: typeof sources[0]!.content === 'string' ? undefined : sources[0]!.file,
    remote: sources.some(({ remote }) => remote),
  };
  return {
    configuration: buildConfiguration(root, origin, report),
    documents: sources.map((source, index) => ({ ...source, root: roots[index]! })),
    files: documents.flatMap(({ files }) => files),
  };
}

/** The configuration that runs when no other is available. It sends errors to the console. */
export function loadDefault(): Configuration {
  applyProperties();
  const position = { file: '(default)', line: 1, column: 1 };
  const root: ConfigNode = { name: 'Configuration', attributes: [], children: [], text: undefined, position };
  return buildConfiguration(root, { location: undefined, remote: false }, () => undefined);
}
