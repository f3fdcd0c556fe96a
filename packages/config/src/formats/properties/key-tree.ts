import { parseProperties } from '@decaflog/core/environment';
import type { Position } from '@decaflog/core/plugins';
import { LocatedError, type Report } from '@decaflog/core/status';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';
import { isKarafFile, karafEntries } from './karaf-entries';
import { withoutStrayLines } from './stray-lines';

/** The properties that share a dotted prefix. */
export interface Key {
  /** The whole prefix, such as `appender.file.layout`. */
  readonly path: string;
  /** The last word of the prefix. */
  readonly word: string;
  /** The line that gives its value, or else the first line below it. */
  position: Position;
  value: string | undefined;
  /** Its line has a single backslash, as in the regular expression `\d`. The properties format drops that backslash. */
  losesBackslash?: boolean;
  readonly below: Map<string, Key>;
}

export function readKeyTree(source: SourceText, report: Report): Key {
  const root: Key = { path: '', word: '', position: source.positionAt(0), value: undefined, below: new Map() };
  const written = parseProperties(source.text, source.file);
  const unprefixed = isKarafFile(written) ? karafEntries(written, source.file, report) : written;
  const entries = withoutStrayLines(unprefixed, source.file, report);
  const lines = source.text.split('\n');
  for (const { key: path, value, line, column } of entries) {
    const position = { file: source.file, line, column };
    // The name of a property or a level may have dots of its own.
    const words = /^(property|customLevel)\.(.*)/s.exec(path)?.slice(1) ?? path.split('.');
    if (words.length > MAX_DEPTH) throw new LocatedError(TOO_DEEP, position);
    let key = root;
    for (const word of words) {
      const { below, path: outer } = key;
      if (!below.has(word))
        below.set(word, {
          path: outer ? `${outer}.${word}` : word,
          word,
          position,
          value: undefined,
          below: new Map(),
        });
      key = below.get(word)!;
    }
    Object.assign(key, { value, position, losesBackslash: losesBackslash(lines, line - 1) });
  }
  return root;
}

function losesBackslash(lines: readonly string[], index: number): boolean {
  for (let line = '\\'; line.endsWith('\\'); index++) {
    line = (lines[index] ?? '').replaceAll('\\\\', '');
    if (/\\[^tnrfu:=#! "']/.test(line)) return true;
  }
  return false;
}

export const keysBelow = (key: Key | undefined): Key[] => [...(key?.below.values() ?? [])];
