import { parseProperties } from '@decaflog/core/environment/java-properties';
import type { Position } from '@decaflog/core/plugins/config-node';
import { LocatedError } from '@decaflog/core/status/problem';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';

/** The properties that share a dotted prefix. */
export interface Key {
  /** The whole prefix, such as `appender.file.layout`. */
  readonly path: string;
  /** Its last word. */
  readonly word: string;
  /** The line that gives its value, or else the first line below it. */
  position: Position;
  value: string | undefined;
  readonly below: Map<string, Key>;
}

export function readKeyTree(source: SourceText): Key {
  const root: Key = { path: '', word: '', position: source.positionAt(0), value: undefined, below: new Map() };
  for (const { key: path, value, line, column } of parseProperties(source.text, source.file)) {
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
    Object.assign(key, { value, position });
  }
  return root;
}

export const keysBelow = (key: Key | undefined): Key[] => [...(key?.below.values() ?? [])];
