// The source map that comes with code that another tool has already compiled.
import { fileNameOf, linkedSourceMap } from '@decaflog/core/call-sites';
import { SourceMap, type SourceMapPayload } from 'node:module';
import type { Position } from './mappings';

/** The parts of a source map that the transform reads. It passes the others on. */
export interface RawMap {
  version: number;
  sources: string[];
  names: string[];
  mappings: string;
  sourceRoot?: string;
  sourcesContent?: string[];
}

/** The map that a comment in the code contains or names, with sources that no longer depend on where the map is. */
export function mapInComment(code: string, file: string): RawMap | undefined {
  try {
    const linked = linkedSourceMap(file, code);
    // An index map has sections instead of mappings, and is not supported.
    if (typeof linked?.map.mappings !== 'string') return undefined;
    const { map, url } = linked;
    const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
    const resolve = (source: string) => (/^(\/|\w+:)/.test(source) ? source : new URL(source, url).href);
    return { ...map, sourceRoot: undefined, sources: map.sources.map((source) => resolve(root + source)) };
  } catch {
    // As in a stack capture, a missing or broken map is ignored.
    return undefined;
  }
}

/** The code with a comment that contains the map. Of several such comments, the last one counts. */
export const withInlineMap = (code: string, map: RawMap): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

export type OriginFinder = (position: Position) => { fileName: string; lineNumber: number } | undefined;

export function originFinder(map: RawMap): OriginFinder {
  const { version, sources, names, mappings } = map;
  const parsed = new SourceMap({ version, sources, names, mappings } as SourceMapPayload);
  return ({ line, column }) => {
    const entry = parsed.findEntry(line, column);
    if (!('originalSource' in entry) || entry.generatedLine !== line || !entry.originalSource) return undefined;
    return { fileName: fileNameOf(entry.originalSource), lineNumber: entry.originalLine + 1 };
  };
}
