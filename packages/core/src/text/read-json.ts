import { describeJsonMistake, lineAndColumn, MAX_JSON_DEPTH } from './json-errors';
import { JsonNumber, type JsonNode, type JsonObject } from './json-node';
import { parseJsonSyntax, type JsonSyntax } from './json-syntax';

export class JsonSyntaxError extends Error {
  constructor(text: string, offset: number, cause: string) {
    const { line, column } = lineAndColumn(text, offset);
    super(`line ${line}, column ${column}: ${cause}`);
  }
}

/** Reads a template of JsonTemplateLayout. Throws a JsonSyntaxError if it is malformed or repeats a key. */
export function readJson(text: string): JsonNode {
  const root = parseJsonSyntax(text, {
    maxDepth: MAX_JSON_DEPTH,
    lenient: true,
    toError: (mistake) => new JsonSyntaxError(text, mistake.offset, describeJsonMistake(mistake, text)),
  });
  return toNode(root, text);
}

function toNode(syntax: JsonSyntax, text: string): JsonNode {
  switch (syntax.type) {
    case 'string':
      return syntax.text;
    case 'number':
      return new JsonNumber(javaSpelling(syntax.text));
    case 'boolean':
      return syntax.text === 'true';
    case 'null':
      return null;
    case 'array':
      return syntax.items.map((item) => toNode(item, text));
    case 'object': {
      const object: JsonObject = new Map();
      for (const { key, keyEnd, value } of syntax.members) {
        if (object.has(key)) throw new JsonSyntaxError(text, keyEnd, `the key "${key}" stands twice in one object`);
        object.set(key, toNode(value, text));
      }
      return object;
    }
  }
}

/** A number as Java's BigDecimal prints it: `1.50` stays, `1e3` becomes `1E+3`. */
function javaSpelling(number: string): string {
  const [, minus, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)\.?(\d+)?(?:e(.+))?$/i.exec(number)!;
  const digits = (whole! + fraction).replace(/^0+(?=\d)/, '');
  const sign = digits === '0' ? '' : minus!;
  const scale = fraction.length - Number(exponent);
  const magnitude = digits.length - 1 - scale;
  if (scale === 0) return sign + digits;
  if (scale > 0 && magnitude >= -6) {
    const padded = digits.padStart(scale + 1, '0');
    return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  }
  return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${magnitude > 0 ? '+' : ''}${magnitude}`;
}
