import { needless } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { charsetName } from '../event-fields';
import type { JsonNode, JsonObject } from '../../text/json-node';
import { writeJson } from '../../messages/write-json';
import { eventRecorder } from './event-record';
import { additionalFields, terminatorsOf, recordAttributes, recordElements } from './record-attributes';
import { writeXml, type XmlElement } from './write-xml';

const NAMESPACE = 'http://logging.apache.org/log4j/2.0/events';
const CHILD_ORDER = ['instant', 'marker', 'message', 'contextStack', 'source', 'contextMap', 'thrown'];

const capitalised = (key: string): string => key[0]!.toUpperCase() + key.slice(1);
const textOf = (node: JsonNode): string => (typeof node === 'string' ? node : node === null ? '' : writeJson(node));

/** Lists, objects and a few string fields become child elements. Every other field becomes an attribute. */
function toElement(name: string, node: JsonNode): XmlElement {
  if (Array.isArray(node)) {
    return { name, content: node.map((item) => toElement(name === 'Parents' ? 'Marker' : `${name}Item`, item)) };
  }
  if (!(node instanceof Map)) return { name, content: textOf(node) };
  if (name === 'ContextMap' || name === 'Properties') {
    const items = Array.from(node, ([key, value]) => ({ name: 'item', attributes: { key, value: textOf(value) } }));
    return { name, content: items };
  }
  const attributes: Record<string, string> = {};
  const content: XmlElement[] = [];
  for (const [key, value] of node) {
    if (typeof value === 'object' || key === 'extendedStackTrace') content.push(toElement(capitalised(key), value));
    else attributes[key] = textOf(value);
  }
  return { name, attributes, content };
}

function eventElement(record: JsonObject, timeMillis: number, fields: readonly [string, string][]): XmlElement {
  const attributes: Record<string, string> = { xmlns: NAMESPACE, timeMillis: `${timeMillis}` };
  for (const [key, value] of record) if (!CHILD_ORDER.includes(key)) attributes[key] = textOf(value);
  const children = CHILD_ORDER.filter((key) => record.has(key)).map((key) =>
    toElement(capitalised(key), record.get(key)!),
  );
  return { name: 'Event', attributes, content: [...children, ...fields.map(([name, content]) => ({ name, content }))] };
}

const elementName = (key: string): string => key.replace(/[^\p{L}\d_.-]|[ªµº]/gu, '_').replace(/^(?![\p{L}_])/u, '_');

export const xmlLayout = definePlugin({
  kind: 'layout',
  name: 'XmlLayout',
  description: 'Writes each event as an XML element.',
  attributes: {
    ...recordAttributes,
    eventEol: needless('Log4j ignores it for XML; endOfLine ends compact records'),
    header: needless('the header is the XML declaration and the opening tag'),
    footer: needless('the footer is the closing tag'),
  },
  elements: recordElements,
  create(declared, context) {
    const pairs = declared.pairs.map(({ key, value }) => {
      if (key === undefined || elementName(key) === key) return { key, value };
      context.warn(`"${key}" cannot be the name of an XML element, and is written as "${elementName(key)}"`);
      return { key: elementName(key), value };
    });
    const values = { ...declared, eventEol: false, pairs };
    const record = eventRecorder(values, context);
    const fields = additionalFields(values, context);
    const { lineEnd, recordEnd } = terminatorsOf(values);
    const encoding = charsetName(values.charset);
    const lineStart = values.compact ? '' : '\n  ';
    return {
      charset: values.charset,
      requiresLocation: false,
      contentType: `text/xml; charset=${encoding}`,
      format: (event) => writeXml(eventElement(record(event), event.timeMillis, fields(event)), lineStart) + recordEnd,
      ...(values.complete && {
        header: () => `<?xml version="1.0" encoding="${encoding}"?>${lineEnd}<Events xmlns="${NAMESPACE}">${lineEnd}`,
        footer: () => `</Events>${lineEnd}`,
        document: {},
      }),
    };
  },
});
