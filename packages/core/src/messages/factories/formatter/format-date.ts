interface FormatZone {
  /** What to add to an instant to get local time, in milliseconds. */
  offsetAt(millis: number): number;
  /** Such as `EST`. */
  nameAt(millis: number): string;
}

let zone: FormatZone = {
  offsetAt: (millis) => -Math.round(new Date(millis).getTimezoneOffset() * 60_000),
  nameAt: (millis) => new Date(millis).toLocaleTimeString('en-US', { timeZoneName: 'short' }).replace(/^.*\s/, ''),
};

/** The runtime sets the zone that `%d` has. Importing that here would bring Node's modules into the browser build. */
export function setFormatZone(next: FormatZone): void {
  zone = next;
}

/** The instant of a valid Date from any realm, or of a whole number of milliseconds, which is Java's long. */
export function millisOf(value: unknown): number | undefined {
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  if (!isDate && typeof value !== 'bigint' && !Number.isInteger(value)) return undefined;
  const millis = new Date(Number(value)).getTime();
  return Number.isNaN(millis) ? undefined : millis;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY_MILLIS = 86_400_000;

/** The fields that are made of others. Each letter is a field, and `P` is `p` in upper case. */
const COMPOSITES: Readonly<Record<string, string>> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d H:M:S Z Y',
};

const padded = (value: number, length = 2): string => String(Math.floor(value)).padStart(length, '0');

/** `local` shows the local time in its UTC fields. */
const FIELDS: Readonly<Record<string, (local: Date, millis: number) => string | number>> = {
  H: (local) => padded(local.getUTCHours()),
  I: (local) => padded(local.getUTCHours() % 12 || 12),
  k: (local) => local.getUTCHours(),
  l: (local) => local.getUTCHours() % 12 || 12,
  M: (local) => padded(local.getUTCMinutes()),
  S: (local) => padded(local.getUTCSeconds()),
  L: (local) => padded(local.getUTCMilliseconds(), 3),
  N: (local) => padded(local.getUTCMilliseconds() * 1e6, 9),
  p: (local) => (local.getUTCHours() < 12 ? 'am' : 'pm'),
  P: (local) => (local.getUTCHours() < 12 ? 'AM' : 'PM'),
  z(local, millis) {
    const minutes = (local.getTime() - millis) / 60_000;
    return (minutes < 0 ? '-' : '+') + padded(Math.abs(minutes) / 60) + padded(Math.abs(minutes) % 60);
  },
  Z: (_, millis) => zone.nameAt(millis),
  s: (_, millis) => Math.trunc(millis / 1000),
  Q: (_, millis) => millis,
  B: (local) => MONTHS[local.getUTCMonth()]!,
  b: (local) => MONTHS[local.getUTCMonth()]!.slice(0, 3),
  h: (local) => MONTHS[local.getUTCMonth()]!.slice(0, 3),
  A: (local) => DAYS[local.getUTCDay()]!,
  a: (local) => DAYS[local.getUTCDay()]!.slice(0, 3),
  C: (local) => padded(local.getUTCFullYear() / 100),
  Y: (local) => padded(local.getUTCFullYear(), 4),
  y: (local) => padded(local.getUTCFullYear() % 100),
  j: (local) => padded((local.getTime() - new Date(local).setUTCMonth(0, 0)) / DAY_MILLIS, 3),
  m: (local) => padded(local.getUTCMonth() + 1),
  d: (local) => padded(local.getUTCDate()),
  e: (local) => local.getUTCDate(),
};

/** What `%t` and the letter `field` print. */
export function formatDate(field: string, millis: number): string {
  const local = new Date(millis + zone.offsetAt(millis));
  return (COMPOSITES[field] ?? field).replace(/\w/g, (letter) => String(FIELDS[letter]!(local, millis)));
}
