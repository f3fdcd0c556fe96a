import type * as Luxon from 'luxon';
import { lazyModule } from '../platform/lazy-module';
import { givenProperty } from '../environment/system-properties';

export interface Zone {
  /** The zone's id, as Java's `ZoneId` prints it. */
  readonly id: string;
  /** Returns the offset of local time from UTC at this instant, in milliseconds. */
  offsetAt(millis: number): number;
}

export const loadLuxon = lazyModule('luxon', () => require('luxon') as typeof Luxon);

const MINUTE = 60_000;

/** The legacy three-letter ids that Java still accepts. */
const SHORT_IDS = `ACT=Australia/Darwin AET=Australia/Sydney AGT=America/Argentina/Buenos_Aires ART=Africa/Cairo
  AST=America/Anchorage BET=America/Sao_Paulo BST=Asia/Dhaka CAT=Africa/Harare CNT=America/St_Johns CST=America/Chicago
  CTT=Asia/Shanghai EAT=Africa/Addis_Ababa ECT=Europe/Paris IET=America/Indiana/Indianapolis IST=Asia/Kolkata
  JST=Asia/Tokyo MIT=Pacific/Apia NET=Asia/Yerevan NST=Pacific/Auckland PLT=Asia/Karachi PNT=America/Phoenix
  PRT=America/Puerto_Rico PST=America/Los_Angeles SST=Pacific/Guadalcanal VST=Asia/Ho_Chi_Minh`;
const FIXED_IDS = new Map([
  ['EST', '-05:00'],
  ['MST', '-07:00'],
  ['HST', '-10:00'],
]);

const fixedZone = (id: string, offset: number): Zone => ({ id, offsetAt: () => offset });

/** The time zone of the process. It never needs Luxon, and needs Intl only when its id is read. */
export const systemZone: Zone = {
  get id() {
    return process.env.TZ?.replace(/^:/, '') || new Intl.DateTimeFormat().resolvedOptions().timeZone || 'UTC';
  },
  offsetAt: (millis) => 0 - Math.round(new Date(millis).getTimezoneOffset() * MINUTE),
};

/**
 * Returns the zone with this id. The default is the `user.timezone` property, or else the zone of the process. As in
 * Java, an unknown id means GMT.
 */
export function resolveZone(id = givenProperty('user.timezone') || undefined): Zone {
  if (id === undefined) return systemZone;
  return findZone(id) ?? fixedZone('GMT', 0);
}

/** Finds a zone by an id that Java's `TimeZone` accepts, such as `Europe/Paris`, `UTC`, `PST` or `GMT+8`. */
export function findZone(id: string): Zone | undefined {
  if (/^(Etc\/)?(UTC|GMT)$/.test(id)) return fixedZone(id, 0);
  if (FIXED_IDS.has(id)) return offsetZone('', FIXED_IDS.get(id)!);
  if (/^GMT[+-]/.test(id)) return offsetZone('GMT', id.slice(3));
  const region = /^[A-Z]{3}$/.test(id) ? new RegExp(`${id}=(\\S+)`).exec(SHORT_IDS)?.[1] : undefined;
  return regionZone(region ?? id);
}

/** Like `findZone`, but also accepts the offsets that only Java's `ZoneId` supports: `Z`, `+08:00` and `UTC+8`. */
export function findZoneOrOffset(id: string): Zone | undefined {
  if (id === 'Z' || id === 'UT') return fixedZone(id, 0);
  const offset = /^(UTC?|)([+-].*)$/.exec(id);
  return offset ? offsetZone(offset[1]!, offset[2]!) : findZone(id);
}

function offsetZone(prefix: string, offset: string): Zone | undefined {
  const [, sign, hours, minutes = '00'] = /^([+-])(\d\d?)(?::?([0-5]\d))?$/.exec(offset) ?? [];
  if (hours === undefined || Number(hours) > 23) return undefined;
  const size = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  if (size === 0) return fixedZone(prefix || 'Z', 0);
  return fixedZone(`${prefix}${sign}${hours.padStart(2, '0')}:${minutes}`, sign === '-' ? -size : size);
}

function regionZone(id: string): Zone | undefined {
  // Ids are case-sensitive in Java, but not in Intl.
  if (!/^[A-Z][\w+-]*(\/[A-Z][\w+-]*)*$/.test(id)) return undefined;
  const { IANAZone } = loadLuxon();
  if (!IANAZone.isValidZone(id)) return undefined;
  const zone = IANAZone.create(id);
  let minute = NaN;
  let offset = 0;
  return {
    id,
    offsetAt(millis) {
      const now = Math.floor(millis / MINUTE);
      if (now !== minute) offset = Math.round(zone.offset((minute = now) * MINUTE) * MINUTE);
      return offset;
    },
  };
}
