import { parseJsonSyntax, type JsonMistake, type JsonSyntax } from '@decaflog/core/formats';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';
import { doubleText, type DataValue } from './data-value';

/** Reads a configuration file in JSON, which may contain comments, as in Log4j. */
export function parseJson(source: SourceText): DataValue {
  const root = parseJsonSyntax(source.text, { maxDepth: MAX_DEPTH, toError: (mistake) => toError(mistake, source) });
  return toDataValue(root, source);
}

function toDataValue(syntax: JsonSyntax, source: SourceText): DataValue {
  const position = source.positionAt(syntax.start);
  if (syntax.type === 'array')
    return { type: 'list', position, items: syntax.items.map((item) => toDataValue(item, source)) };
  if (syntax.type === 'object') {
    const entries = syntax.members.map(({ key, keyStart, value }) => ({
      key,
      position: source.positionAt(keyStart),
      value: toDataValue(value, source),
    }));
    return { type: 'map', position, entries };
  }
  if (syntax.type === 'null') return { type: 'scalar', position, text: undefined };
  const isDouble = syntax.type === 'number' && /[.eE]/.test(syntax.text);
  return { type: 'scalar', position, text: isDouble ? doubleText(Number(syntax.text)) : syntax.text };
}

/** A configuration file may contain passwords, so its characters are quoted only through `source.describe`. */
function toError(mistake: JsonMistake, source: SourceText): Error {
  const { offset } = mistake;
  switch (mistake.kind) {
    case 'unexpected':
      return source.errorAt(offset, `${mistake.expected} is expected here, not ${source.describe(offset)}`);
    case 'trailing-comma':
      return source.errorAt(mistake.commaOffset, `JSON allows no comma before ${source.describe(offset)}`);
    case 'unclosed-string':
      return source.errorAt(mistake.start, 'this string is not closed on its line');
    case 'unclosed-comment':
      return source.errorAt(offset, 'this comment is never closed');
    case 'control-character':
      return source.errorAt(offset, `${source.describe(offset)} must be escaped in a string`);
    case 'bad-escape':
      return source.errorAt(offset, 'this is not an escape of JSON; write \\\\ for a backslash');
    case 'too-deep':
      return source.errorAt(offset, TOO_DEEP);
  }
}
