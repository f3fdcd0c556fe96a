import type { ContextData } from '@decaflog/context/context-data';
import type { MapMessage } from '../../messages/map-message';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { failureText, isPlainObject, toText } from '../../messages/to-text';
import { ENCODERS } from './encodings';

const MAX_JSON_DEPTH = 8;

const entriesOf = ({ keys, values }: ContextData, print: (key: string, value: unknown) => string): string[] =>
  keys.map((key, index) => print(key, values[index]));

/** `{a=1, b=2}`, as Java prints a map. */
export const javaMapText = (data: ContextData, quote = ''): string =>
  `{${entriesOf(data, (key, value) => `${key}=${quote}${toText(value)}${quote}`).join(', ')}}`;

function xmlMapText(data: ContextData): string {
  const { XML } = ENCODERS;
  const entries = entriesOf(data, (key, value) => `  <Entry key="${XML(key)}">${XML(toText(value))}</Entry>\n`);
  return `<Map>\n${entries.join('')}</Map>`;
}

const jsonString = (text: string): string => `"${ENCODERS.JSON(text)}"`;

/** An object that holds itself, or lies too deep, is written as its text. */
function json(value: unknown, parents: readonly unknown[]): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value)) return `${value}`;
  if (parents.length >= MAX_JSON_DEPTH || parents.includes(value)) return jsonString(toText(value));
  const inner = (item: unknown): string => json(item, [...parents, value]);
  try {
    if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, inner).join(',')}]`;
    const entries = value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
    if (!entries) return jsonString(toText(value));
    return `{${entries.map(([key, item]) => `${jsonString(toText(key))}:${inner(item)}`).join(',')}}`;
  } catch (thrown) {
    return jsonString(failureText(thrown));
  }
}

const MAP_FORMATS = new Map<string, (data: ContextData) => string>([
  ['XML', xmlMapText],
  ['JSON', (data) => `{${entriesOf(data, (key, value) => `${jsonString(key)}:${json(value, [data])}`).join(',')}}`],
  ['JAVA', (data) => javaMapText(data, '"')],
  ['JAVA_UNQUOTED', javaMapText],
]);

function structuredText(message: StructuredDataMessage, format: string | undefined): string {
  if (format === 'FULL') return message.getFormattedMessage();
  const id = message.id.toString();
  if (format === undefined)
    return `[${id} ${entriesOf(message.data, (key, value) => `${key}="${toText(value)}"`).join(' ')}]`;
  const head = `<type>${ENCODERS.XML(message.type)}</type>\n<id>${ENCODERS.XML(id)}</id>\n`;
  return `<StructuredData>\n${head}${xmlMapText(message.data)}\n</StructuredData>\n`;
}

/** Prints a map message in the first of `formats` that its kind knows. */
export function compileMapFormat(formats: readonly string[]): (message: MapMessage) => string {
  const names = formats.map((format) => format.toUpperCase());
  const structured = names.find((name) => name === 'XML' || name === 'FULL');
  const plain = MAP_FORMATS.get(names.find((name) => MAP_FORMATS.has(name)) ?? '');
  return (message) => {
    if (message instanceof StructuredDataMessage) return structuredText(message, structured);
    return plain ? plain(message.data) : message.getFormattedMessage();
  };
}
