import type { ContextData, ContextEntries } from '@decaflog/context';
import { escapeXml } from '../text/escape-markup';
import { firstFormat, MAP_FORMATS } from './map-formats';
import { MapMessage } from './map-message';
import { toText } from '../values/to-text';

/** The id of an RFC 5424 element: `name`, or `name@enterpriseNumber`. */
export class StructuredDataId {
  readonly name: string;
  readonly enterpriseNumber: string | undefined;

  constructor(id: string) {
    const at = id.indexOf('@');
    this.name = at > 0 ? id.slice(0, at) : id;
    this.enterpriseNumber = at > 0 ? id.slice(at + 1).trim() : undefined;
  }

  getName(): string {
    return this.name;
  }

  toString(): string {
    return this.enterpriseNumber === undefined ? this.name : `${this.name}@${this.enterpriseNumber}`;
  }
}

/**
 * A map message with an id, a type and a text, as in RFC 5424.
 * @example
 * EventLogger.logEvent(new StructuredDataMessage('transfer', 'Transfer done', 'Audit', { amount: '200' }));
 */
export class StructuredDataMessage extends MapMessage {
  readonly id: StructuredDataId;
  readonly text: string;
  readonly type: string;

  constructor(id: string, text: string, type: string, entries?: ContextEntries | ContextData) {
    super(entries);
    // A JavaScript caller may pass anything, and layouts rely on these being strings.
    this.id = new StructuredDataId(toText(id));
    this.text = toText(text ?? '');
    this.type = toText(type ?? '');
  }

  getId(): StructuredDataId {
    return this.id;
  }

  getType(): string {
    return this.type;
  }

  override withData(entries: ContextEntries | ContextData): StructuredDataMessage {
    return new StructuredDataMessage(this.id.toString(), this.text, this.type, entries);
  }

  /** The formats are FULL and XML. As in Log4j, any other gives the part in brackets alone. */
  override getFormattedMessage(formats: readonly string[] = []): string {
    const format = formats.length === 0 ? 'FULL' : firstFormat(formats, ['FULL', 'XML']);
    const id = this.id.toString();
    if (format === 'XML') {
      const head = `<type>${escapeXml(this.type)}</type>\n<id>${escapeXml(id)}</id>`;
      return `<StructuredData>\n${head}\n${MAP_FORMATS.XML(this.data)}\n</StructuredData>\n`;
    }
    const element = `[${id} ${super.getFormattedMessage()}]`;
    return format === 'FULL' ? `${this.type} ${element} ${this.text}` : element;
  }

  override getFormat(): string {
    return this.text;
  }
}
