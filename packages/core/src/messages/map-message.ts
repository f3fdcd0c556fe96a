import { ContextData, type ContextEntries } from '@decaflog/context';
import { firstFormat, joinEntries, MAP_FORMATS, quotedEntry } from './map-formats';
import { Message } from './message';
import { toText } from '../values/to-text';

const FORMAT_NAMES = Object.keys(MAP_FORMATS) as (keyof typeof MAP_FORMATS)[];

/**
 * A message of named values, printed in the order of their keys.
 * @example
 * log.info(new MapMessage({ eventId: 'Login', user: 'ada' })); // eventId="Login" user="ada"
 */
export class MapMessage extends Message {
  /** The entries as they were when the message was made. */
  readonly data: ContextData;

  constructor(entries: ContextEntries | ContextData = {}) {
    super();
    this.data = ContextData.EMPTY.with(entries);
  }

  /** The value as text, or null if there is none. */
  get(key: string): string | null {
    const value = this.data.get(key);
    return value === undefined || value === null ? null : toText(value);
  }

  containsKey(key: string): boolean {
    return this.data.has(key);
  }

  getData(): Record<string, unknown> {
    return this.data.toObject();
  }

  /** The same kind of message with other entries. */
  withData(entries: ContextEntries | ContextData): MapMessage {
    return new MapMessage(entries);
  }

  /** `formats` are the options of `%m`: the first of XML, JSON, JAVA and JAVA_UNQUOTED among them is used. */
  getFormattedMessage(formats?: readonly string[]): string {
    const format = formats && firstFormat(formats, FORMAT_NAMES);
    return format ? MAP_FORMATS[format](this.data) : joinEntries(this.data, ' ', quotedEntry);
  }

  override getFormat(): string {
    return '';
  }

  override getParameters(): readonly unknown[] {
    return this.data.values;
  }
}
