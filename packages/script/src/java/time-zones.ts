import { findZoneOrOffset, offsetText, type Zone } from '@decaflog/core/formats';
import { javaError } from './values';

/** `ZoneId`, `ZoneOffset` and `TimeZone`. */
export class ZoneId {
  readonly #zone: Zone;

  constructor(zone: Zone) {
    this.#zone = zone;
  }

  static of(id: string): ZoneId {
    const zone = findZoneOrOffset(id);
    if (!zone) throw javaError('DateTimeException', `there is no time zone "${id}"`);
    return new ZoneId(zone);
  }

  static ofOffset(millis: number): ZoneId {
    return new ZoneId({ id: millis ? offsetText(millis, ':') : 'Z', offsetAt: () => millis });
  }

  get id(): string {
    return this.#zone.id;
  }

  offsetAt = (millis: number): number => this.#zone.offsetAt(millis);
  getOffset = this.offsetAt;
  getID = (): string => this.id;
  getTotalSeconds = (): number => this.offsetAt(0) / 1000;
  toZoneId = (): this => this;
  equals = (other: unknown): boolean => other instanceof ZoneId && other.id === this.id;

  toString(): string {
    return this.id;
  }
}

export const UTC = ZoneId.ofOffset(0);
