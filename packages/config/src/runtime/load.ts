import { Level } from '@decaflog/core/levels/level';
import type { ConfigNode } from '@decaflog/core/plugins/config-node';
import { LocatedError, type Report } from '@decaflog/core/status/problem';
import { causeOf } from '@decaflog/core/status/status-logger';
import { buildConfiguration } from '../build/build-configuration';
import { registry } from '../build/built-in-plugins';
import type { Configuration } from '../build/configuration';
import { readDocument } from '../formats/read-document';
import { applyProperties } from './apply-properties';
import type { Source } from './sources';

export interface Loaded {
  readonly configuration: Configuration;
  /** Every file that was read, with those that XInclude named. */
  readonly files: readonly string[];
}

/** Parses, merges and builds. Undefined, with the reason reported, if a file is not well-formed. */
export function load(sources: readonly Source[], report: Report): Loaded | undefined {
  if (sources.length === 0) return undefined;
  try {
    applyProperties();
    const documents = sources.map((source) => readDocument(source, report));
    const roots = documents.map(({ root }) => root);
    const root = roots.length > 1 ? merge(roots) : roots[0]!;
    const origin = {
      location: typeof sources[0]!.content === 'string' ? undefined : sources[0]!.file,
      remote: sources.some(({ remote }) => remote),
    };
    return { configuration: buildConfiguration(root, origin, report), files: documents.flatMap(({ files }) => files) };
  } catch (thrown) {
    if (thrown instanceof LocatedError) report(Level.ERROR, thrown.message, thrown.position);
    else report(Level.ERROR, `${sources.map(({ file }) => file).join(', ')} cannot be loaded: ${causeOf(thrown)}`);
    return undefined;
  }
}

function merge(roots: readonly ConfigNode[]): ConfigNode {
  const { mergeDocuments } = require('../formats/merge-documents') as typeof import('../formats/merge-documents');
  return mergeDocuments(roots, (name) => registry.element(name)?.kind);
}

/** What runs when there is nothing else: errors go to the console. */
export function loadDefault(): Configuration {
  applyProperties();
  const position = { file: '(default)', line: 1, column: 1 };
  const root: ConfigNode = { name: 'Configuration', attributes: [], children: [], text: undefined, position };
  return buildConfiguration(root, { location: undefined, remote: false }, () => undefined);
}
