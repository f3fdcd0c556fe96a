import { lazyModule } from '@decaflog/core/environment';
import type { ConfigAttribute, Position } from '@decaflog/core/plugins';
import { causeOf, type Report } from '@decaflog/core/status';
import { MAX_DEPTH } from '../limits';
import type { SourceText } from '../source-text';
import { checkMarkup, FILLER } from './check-markup';
import { Entities } from './entities';
import { skipSpace, type StartTag } from './start-tag';

export interface XmlText {
  readonly text: string;
  /** The position of its first character that is not white space. */
  readonly position: Position;
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: readonly ConfigAttribute[];
  readonly content: readonly (XmlElement | XmlText)[];
  readonly position: Position;
}

/** A node of fast-xml-parser's ordered tree. */
interface Parsed {
  readonly element?: Parsed[];
  readonly '#text'?: string;
  readonly '#cdata'?: [Parsed];
  readonly '#comment'?: [Parsed];
  readonly [metadata: symbol]: { readonly startIndex: number; readonly endIndex: number };
}

const OPTIONS = {
  preserveOrder: true,
  captureMetaData: true,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  cdataPropName: '#cdata',
  commentPropName: '#comment',
  jPath: false,
  maxNestedTags: MAX_DEPTH + 1,
  // Names and attributes come from our own start tags, which have positions. This also keeps user-supplied names from
  // becoming object keys.
  ignoreAttributes: true,
  transformTagName: (name: string) => (name.endsWith('/') ? 'element/' : 'element'),
};

const loadParser = lazyModule('fast-xml-parser', () => require('fast-xml-parser') as typeof import('fast-xml-parser'));

/** The root element of an XML text. Throws a LocatedError. */
export function parseXml(source: SourceText, report: Report): XmlElement {
  const entities = new Entities(source, report);
  const { text, startTags } = checkMarkup(source, entities, report);
  const { XMLParser } = loadParser();
  const metadata = XMLParser.getMetaDataSymbol() as symbol;

  const attributesOf = (tag: StartTag): ConfigAttribute[] =>
    tag.attributes.map(({ name, raw, offset, valueOffset }) => ({
      name,
      value: entities.decode(raw, valueOffset, 'attribute'),
      position: source.positionAt(offset),
    }));
  const textAt = (offset: number, value: string): XmlText => ({
    text: value,
    position: source.positionAt(skipSpace(source, offset)),
  });

  const convert = (parsed: Parsed): XmlElement => {
    const { startIndex } = parsed[metadata]!;
    const tag = startTags.get(startIndex)!;
    const attributes = attributesOf(tag);
    const content: (XmlElement | XmlText)[] = [];
    let offset = tag.end;
    for (const child of parsed.element!) {
      const raw = (child['#cdata']?.[0] ?? child['#comment']?.[0] ?? child)['#text'] ?? '';
      if (child.element) {
        content.push(convert(child));
        offset = child[metadata]!.endIndex;
      } else if (child['#comment']) {
        offset += raw.length + '<!---->'.length;
      } else if (child['#cdata']) {
        content.push(textAt(offset + '<![CDATA['.length, raw));
        offset += raw.length + '<![CDATA[]]>'.length;
      } else {
        content.push(textAt(offset, entities.decode(raw, offset, 'text').replaceAll(FILLER, '')));
        offset += raw.length;
      }
    }
    return { name: tag.name, attributes, content, position: source.positionAt(startIndex) };
  };

  let document: Parsed[];
  try {
    document = new XMLParser(OPTIONS).parse(text) as Parsed[];
  } catch (thrown) {
    throw source.errorAt(0, `the XML cannot be read: ${causeOf(thrown)}`);
  }
  return convert(document.find((node) => node.element)!);
}
