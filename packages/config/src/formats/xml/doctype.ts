import type { SourceText } from '../source-text';
import type { Entities } from './entities';

const HEAD = /<!DOCTYPE\s+[^\s[>]+(\s+(?:SYSTEM|PUBLIC)(?:\s*(?:"[^"]*"|'[^']*')){1,2})?\s*/y;
const ENTITY = /<!ENTITY\s+([^\s%"'>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/y;
const DECLARATION = /<!(?:ENTITY|ELEMENT|ATTLIST|NOTATION)\s[^"'<>\]]*(?:(?:"[^"]*"|'[^']*')[^"'<>\]]*){0,1000}>/y;
const PARAMETER_REFERENCE = /%[^\s;<]+;/y;
const IGNORED = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
const SUBSET_END = /\]\s*/y;

/** Reads the entities of the DOCTYPE at `start`, and returns its end offset. External resources are never loaded. */
export function readDoctype(source: SourceText, start: number, entities: Entities): number {
  let offset = start;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const found = source.match(pattern, offset);
    offset += found?.[0].length ?? 0;
    return found;
  };
  const malformed = (): Error => source.errorAt(offset, `the DOCTYPE is malformed at ${source.describe(offset)}`);

  const head = take(HEAD);
  if (!head) throw malformed();
  if (head[1]) entities.incomplete = true;
  if (source.text[offset] === '[') {
    offset++;
    while (!take(SUBSET_END)) {
      const entity = source.match(ENTITY, offset);
      if (entity) entities.declare(entity[1]!, entity[2] ?? entity[3], offset);
      if (take(PARAMETER_REFERENCE)) entities.incomplete = true;
      else if (!take(DECLARATION) && !take(IGNORED)) throw malformed();
    }
  }
  if (source.text[offset] !== '>') throw malformed();
  return offset + 1;
}
