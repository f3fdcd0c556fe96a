import { findAttribute, type ConfigNode } from '@decaflog/core/plugins';
import { LocatedError, type Report } from '@decaflog/core/status';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import { trimAscii, type SourceText } from '../source-text';
import { parseXml, type XmlElement, type XmlText } from './parse-xml';
import { Includes, XINCLUDE_NAMESPACE } from './xinclude';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const LOG4J_NAMESPACE = /^https?:\/\/logging\.apache\.org\//;

/** The parser's state at an element: its namespaces, the files that include it and its depth. */
interface XmlState {
  /** The namespace declarations of each enclosing element, by prefix. The default namespace has the prefix `''`. */
  readonly namespaces: readonly ReadonlyMap<string, string>[];
  /** The files from the main one to this element's. */
  readonly chain: readonly string[];
  readonly depth: number;
}

/** The tree of an XML configuration, and the files that it includes. */
export function readXml(source: SourceText, report: Report): { root: ConfigNode; included: string[] } {
  const includes = new Includes(report);
  const element = parseXml(source, report);
  const state = { namespaces: [], chain: [source.file], depth: 0 };
  const root = convert(element, state, includes).find((item) => 'name' in item);
  if (!root) throw new LocatedError('XInclude: the root element includes no element', element.position);
  const strict = findAttribute(root, 'strict')?.value.trim().toLowerCase() === 'true';
  return { root: strict ? { ...root, children: root.children.map(nameByType) } : root, included: [...includes.files] };
}

function convert(item: XmlElement | XmlText, outer: XmlState, includes: Includes): (ConfigNode | XmlText)[] {
  if (!('name' in item)) return [item];
  const state = enter(item, outer);
  const { namespace, local } = qualify(item.name, state);
  if (namespace === XINCLUDE_NAMESPACE && local === 'include') return include(item, state, includes);
  if (item.name === 'xi:include' && !namespace)
    throw new LocatedError(`the prefix "xi" is not declared; add xmlns:xi="${XINCLUDE_NAMESPACE}"`, item.position);

  const content = item.content.flatMap((child) => convert(child, state, includes));
  const texts = content.filter((child): child is XmlText => !('name' in child));
  const text = trimAscii(texts.map((piece) => piece.text).join('')) || undefined;
  return [
    {
      name: namespace && LOG4J_NAMESPACE.test(namespace) ? local : item.name,
      attributes: item.attributes.filter(({ name }) => !isForXml(name, state)),
      children: content.filter((child) => 'name' in child),
      text,
      ...(text && { textPosition: texts.find((piece) => trimAscii(piece.text))!.position }),
      position: item.position,
    },
  ];
}

function include(element: XmlElement, state: XmlState, includes: Includes): (ConfigNode | XmlText)[] {
  const loaded = includes.load(element, state.chain);
  if (typeof loaded !== 'string')
    return convert(loaded, { ...state, namespaces: [], chain: [...state.chain, loaded.position.file] }, includes);
  for (const child of element.content) {
    if (!('name' in child)) continue;
    const inner = enter(child, state);
    const { namespace, local } = qualify(child.name, inner);
    if (namespace === XINCLUDE_NAMESPACE && local === 'fallback')
      return child.content.flatMap((item) => convert(item, inner, includes));
  }
  throw new LocatedError(`XInclude failed and has no fallback: ${loaded}`, element.position);
}

function enter(element: XmlElement, outer: XmlState): XmlState {
  if (outer.depth >= MAX_DEPTH) throw new LocatedError(TOO_DEEP, element.position);
  const declared = element.attributes
    .filter(({ name }) => name === 'xmlns' || name.startsWith('xmlns:'))
    .map(({ name, value }) => [name.slice('xmlns:'.length), value.trim()] as const);
  const namespaces = declared.length ? [...outer.namespaces, new Map(declared)] : outer.namespaces;
  return { namespaces, chain: outer.chain, depth: outer.depth + 1 };
}

function qualify(name: string, { namespaces }: XmlState): { namespace: string | undefined; local: string } {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, Math.max(colon, 0));
  return {
    namespace: namespaces.findLast((declared) => declared.has(prefix))?.get(prefix),
    local: name.slice(colon + 1),
  };
}

/** Whether the attribute is meant for XML tools, like `xmlns` or `xsi:schemaLocation`, and is not a logging setting. */
const isForXml = (name: string, state: XmlState): boolean =>
  name.includes(':')
    ? /^(xmlns|xml|xsi):/.test(name) || qualify(name, state).namespace === SCHEMA_INSTANCE
    : name === 'xmlns';

/** In strict mode, `<Appender type="Console">` is `<Console>`. */
function nameByType(node: ConfigNode): ConfigNode {
  const type = findAttribute(node, 'type');
  return {
    ...node,
    name: type?.value.trim() ?? node.name,
    attributes: node.attributes.filter((attribute) => attribute !== type),
    children: node.children.map(nameByType),
  };
}
