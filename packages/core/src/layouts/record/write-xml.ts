import { escapeXmlAttribute, escapeXmlText } from '../../text/escape-markup';

export interface XmlElement {
  readonly name: string;
  /** An attribute that is undefined or empty is omitted. */
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  readonly content?: string | readonly XmlElement[];
}

/** `lineStart` goes before the element: a line break and the indentation, or nothing for compact output. */
export function writeXml({ name, attributes = {}, content = [] }: XmlElement, lineStart: string): string {
  let tag = `${lineStart}<${name}`;
  for (const [key, value] of Object.entries(attributes)) if (value) tag += ` ${key}="${escapeXmlAttribute(value)}"`;
  if (typeof content === 'string') return `${tag}>${escapeXmlText(content)}</${name}>`;
  if (content.length === 0) return `${tag}/>`;
  const children = content.map((child) => writeXml(child, lineStart && `${lineStart}  `));
  return `${tag}>${children.join('')}${lineStart}</${name}>`;
}
