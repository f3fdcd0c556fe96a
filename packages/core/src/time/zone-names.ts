import type { Moment } from './moment';
import { systemZone } from './zone';

/** Java's abbreviations that are not the initials of the English name. */
const ABBREVIATIONS: Readonly<Record<string, string>> = {
  'Coordinated Universal Time': 'UTC',
  'Central European Standard Time': 'CET',
};

const formats = new Map<string, Intl.DateTimeFormat>();
const MAX_FORMATS = 64;

/** The zone's name as `z` and `v` print it. A `generic` name leaves daylight saving out. */
export function zoneName(moment: Moment, long: boolean, generic = false): string {
  const { zone, locale } = moment;
  if (zone !== systemZone && /^(Z$|(GMT|UTC?)?[+-])/.test(zone.id)) return zone.id;
  const style = generic ? 'longGeneric' : 'long';
  if (long) return intlName(moment, locale.tag, style);
  const name = (!generic && systemName(moment)) || intlName(moment, 'en', style);
  return ABBREVIATIONS[name] ?? (name.startsWith('GMT') ? name : name.replace(/[^A-Z]/g, ''));
}

/** A Date knows its zone's name without the cost of starting Intl, but in the language of the process. */
function systemName({ zone, millis }: Moment): string | undefined {
  return zone === systemZone ? /\(([\w .&-]+ Time)\)$/.exec(new Date(millis).toString())?.[1] : undefined;
}

function intlName({ zone, millis }: Moment, tag: string, timeZoneName: 'long' | 'longGeneric'): string {
  const timeZone = zone === systemZone ? undefined : zone.id;
  const key = `${timeZone ?? process.env.TZ} ${tag} ${timeZoneName}`;
  let format = formats.get(key);
  if (!format) {
    if (formats.size >= MAX_FORMATS) formats.clear();
    // Intl takes GMT for another name of UTC.
    const shown = timeZone?.endsWith('GMT') ? 'Africa/Abidjan' : timeZone;
    formats.set(key, (format = new Intl.DateTimeFormat(tag, { timeZone: shown, timeZoneName })));
  }
  return format.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value ?? zone.id;
}
