import type { ContextData, ContextEntries } from '@decaflog/context/context-data';
import { MapMessage } from './map-message';

/** The id of an RFC 5424 element: `name`, or `name@enterpriseNumber`. */
export class StructuredDataId {
  readonly name: string;
  readonly enterpriseNumber: string | undefined;

  constructor(id: string) {
    const at = id.indexOf('@');
    this.name = at > 0 ? id.slice(0, at) : id;
    this.enterpriseNumber = at > 0 ? id.slice(at + 1).trim() : undefined;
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

  constructor(
    id: string,
    readonly text: string,
    readonly type: string,
    entries?: ContextEntries | ContextData,
  ) {
    super(entries);
    this.id = new StructuredDataId(id);
  }

  override withData(entries: ContextEntries | ContextData): StructuredDataMessage {
    return new StructuredDataMessage(this.id.toString(), this.text, this.type, entries);
  }

  override getFormattedMessage(): string {
    return `${this.type} [${this.id.toString()} ${super.getFormattedMessage()}] ${this.text}`;
  }

  override getFormat(): string {
    return this.text;
  }
}
