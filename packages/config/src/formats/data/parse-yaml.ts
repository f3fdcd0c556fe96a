import { loadYaml } from '@decaflog/core/environment';
import { causeOf, LocatedError } from '@decaflog/core/status';
import { describeYamlError } from '@decaflog/core/formats';
import type { CST, Node, Pair, Scalar } from 'yaml';
import { MAX_DEPTH, MAX_YAML_VALUES, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';
import { doubleText, type DataEntry, type DataValue } from './data-value';
import { describeUnusualSpace } from './unusual-spaces';

/** The library only parses the structure. Plain scalars are interpreted here, the way Log4j does it. */
function parseYamlDocuments(source: SourceText): DataValue[] {
  const yaml = loadYaml();
  const anchors = new Map<string, { value: DataValue; size: number }>();
  let size = 0;

  const entriesOf = (pairs: readonly Pair[], offset: number, depth: number): DataEntry[] => {
    const own: DataEntry[] = [];
    const merged: DataEntry[] = [];
    for (const pair of pairs) {
      const key = convert(pair.key, offset, depth);
      if (key.type !== 'scalar')
        throw new LocatedError('a key must be text; put a value that starts with "{" in quotes', key.position);
      const value = convert(pair.value, offset, depth);
      if (key.text !== '<<') own.push({ key: key.text ?? '', position: key.position, value });
      else
        for (const map of value.type === 'list' ? value.items : [value])
          if (map.type === 'map') map.entries.forEach((entry) => merged.push(entry));
    }
    const taken = new Set(own.map(({ key }) => key));
    return [...merged.filter(({ key }) => !taken.has(key) && taken.add(key)), ...own];
  };

  const convert = (item: unknown, outerOffset: number, depth: number): DataValue => {
    const node = item as Node | null;
    const offset = node?.range?.[0] ?? outerOffset;
    const position = source.positionAt(offset);
    if (depth > MAX_DEPTH) throw source.errorAt(offset, TOO_DEEP);
    if (yaml.isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) {
        // An alias that matches no anchor may really be a password that starts with "*", so it is not quoted.
        const name = source.text.includes(`&${node.source}`) ? `&${node.source}` : 'of this name';
        throw source.errorAt(
          offset,
          `no anchor ${name} ends before this alias; put a value that starts with "*" in quotes`,
        );
      }
      if ((size += anchor.size) > MAX_YAML_VALUES)
        throw source.errorAt(offset, `aliases expand to more than the limit of ${MAX_YAML_VALUES} values`);
      return anchor.value;
    }
    const before = size++;
    let value: DataValue;
    if (yaml.isMap(node)) value = { type: 'map', position, entries: entriesOf(node.items, offset, depth + 1) };
    else if (yaml.isSeq(node))
      value = { type: 'list', position, items: node.items.map((child) => convert(child, offset, depth + 1)) };
    else value = { type: 'scalar', position, text: yaml.isScalar(node) ? textOf(node) : undefined };
    if (node?.anchor) anchors.set(node.anchor, { value, size: size - before });
    return value;
  };

  try {
    const composer = new yaml.Composer({ schema: 'failsafe', uniqueKeys: false, prettyErrors: false });
    return [...composer.compose(tokenize(source, yaml))].map(({ errors: [error], contents }) => {
      if (!error) return convert(contents, 0, 0);
      const offset = Math.max(error.pos[0], 0);
      throw source.errorAt(offset, describeYamlError(error) + unusualSpaceNear(source, offset));
    });
  } catch (thrown) {
    throw thrown instanceof LocatedError ? thrown : source.errorAt(0, `the YAML cannot be read: ${causeOf(thrown)}`);
  }
}

/** A no-break space in a line's indentation or after its colon usually causes an error on that line or a neighbour. */
function unusualSpaceNear(source: SourceText, offset: number): string {
  const { line } = source.positionAt(offset);
  const lines = source.text.split('\n', line + 1);
  for (let index = Math.max(0, line - 2); index < lines.length; index++) {
    const space = describeUnusualSpace(/^[^:#]*(:.?)?/.exec(lines[index]!)![0]);
    if (space) return `; line ${index + 1} contains ${space}, where YAML needs an ordinary space`;
  }
  return '';
}

/** Stops at the limit of nesting, before the library's recursion runs out of stack. */
function* tokenize(source: SourceText, yaml: typeof import('yaml')): Generator<CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_DEPTH + 2) throw source.errorAt(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

/** Log4j reads YAML 1.1, where `off` and `no` are false and `010` is eight. */
function textOf({ value, type, tag }: Scalar): string | undefined {
  const text = String(value ?? '');
  if (type !== 'PLAIN' || tag?.endsWith(':str')) return text;
  if (/^(null|Null|NULL|~|)$/.test(text)) return undefined;
  if (/^([Tt]rue|TRUE|[Yy]es|YES|[Oo]n|ON)$/.test(text)) return 'true';
  if (/^([Ff]alse|FALSE|[Nn]o|NO|[Oo]ff|OFF)$/.test(text)) return 'false';
  if (!/^[-+]?\.?\d/.test(text)) return text;
  const digits = text.replace(/^[-+]|_/g, '');
  const sign = text[0] === '-' ? '-' : '';
  if (/^(0[0-7]*|[1-9]\d{0,100}|0x[\da-fA-F]+|0b[01]+)$/.test(digits))
    return sign + BigInt(digits.replace(/^0(?=\d)/, '0o'));
  return /^(\d*\.\d*(e[-+]?\d+)?|\d+e[-+]?\d+)$/i.test(digits) ? doubleText(Number(sign + digits)) : text;
}

/** The first document that has content. */
export function parseYaml(source: SourceText): DataValue {
  const document = parseYamlDocuments(source).find((value) => value.type !== 'scalar' || value.text !== undefined);
  if (!document) throw source.errorAt(0, 'the file is empty; it needs "Configuration:"');
  return document;
}
