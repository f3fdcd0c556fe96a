export type TextStyle = 'short' | 'long' | 'narrow';
export type NamedField = 'month' | 'weekday' | 'era' | 'amPm' | 'dayPeriod';

/** The locale data that a date pattern needs. */
export interface DateLocale {
  readonly tag: string;
  /** Returns the localised name of a field. The UTC fields of `local` hold the local time. */
  name(field: NamedField, style: TextStyle, local: Date, standalone?: boolean): string;
  /** Returns the first day of the week (0 is Sunday), and the minimum number of days in the first week of a year. */
  week(): { readonly firstDay: number; readonly minimalDays: number };
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const AMERICAN_WEEK = { firstDay: 0, minimalDays: 1 };
/** The regions that number weeks as in ISO 8601. Newer releases of Node no longer provide this through Intl. */
const FOUR_DAY_REGIONS =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

/** American English is built in, because Intl takes tens of milliseconds to initialise. */
const english: DateLocale = {
  tag: 'en',
  name(field, style, local) {
    if (field === 'amPm') return local.getUTCHours() < 12 ? 'AM' : 'PM';
    if (field !== 'month' && field !== 'weekday') return intlLocale('en').name(field, style, local);
    const name = (field === 'month' ? MONTHS[local.getUTCMonth()] : WEEKDAYS[local.getUTCDay()]) ?? '';
    return style === 'long' ? name : name.slice(0, style === 'short' ? 3 : 1);
  },
  week: () => AMERICAN_WEEK,
};

/** Java's root locale, which it uses for an unknown language. It has only the short names. */
const root: DateLocale = { ...english, name: (field, _, local) => english.name(field, 'short', local) };

/** Returns the locale for a tag such as `de-DE` or `de_DE`. Without a tag, returns the default locale. */
export function resolveLocale(tag: string = defaultTag()): DateLocale {
  if (/^(en([-_]US)?|C|POSIX|)$/i.test(tag)) return english;
  try {
    const [supported] = Intl.DateTimeFormat.supportedLocalesOf(tag.replaceAll('_', '-'));
    return supported ? intlLocale(supported) : root;
  } catch {
    return root;
  }
}

function defaultTag(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return (LC_ALL || LC_CTYPE || LANG || '').replace(/[.@].*/, '');
}

function intlLocale(tag: string): DateLocale {
  const formats = new Map<string, Intl.DateTimeFormat>();
  let week: ReturnType<DateLocale['week']> | undefined;
  return {
    tag,
    name(field, style, local, standalone = false) {
      const key = `${field} ${style} ${standalone}`;
      let format = formats.get(key);
      if (!format) {
        const options = { ...intlOptions(field, style, standalone), timeZone: 'UTC', calendar: 'gregory' };
        formats.set(key, (format = new Intl.DateTimeFormat(tag, options)));
      }
      const type = field === 'amPm' ? 'dayPeriod' : field;
      const name = format.formatToParts(local).find((part) => part.type === type)?.value ?? '';
      // In a full date, Chinese, Japanese and Korean have the month as a bare number, so use its standalone name.
      if (field !== 'month' || !/^\d+$/.test(name)) return name;
      return standalone ? format.format(local) : this.name(field, style, local, true);
    },
    week: () => (week ??= weekOf(tag)),
  };
}

function intlOptions(field: NamedField, style: TextStyle, standalone: boolean): Intl.DateTimeFormatOptions {
  if (field === 'amPm') return { hour: 'numeric', hourCycle: 'h12' };
  if (field === 'dayPeriod') return { hour: 'numeric', hourCycle: 'h12', dayPeriod: style };
  // Many languages inflect a name when it is part of a full date.
  return standalone ? { [field]: style } : { day: 'numeric', month: 'long', year: 'numeric', [field]: style };
}

function weekOf(tag: string): ReturnType<DateLocale['week']> {
  type WeekInfo = { firstDay: number };
  const locale = new Intl.Locale(tag) as Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo };
  // Java does not infer a region from the language.
  if (!locale.region) return AMERICAN_WEEK;
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 0;
  return { firstDay: firstDay % 7, minimalDays: FOUR_DAY_REGIONS.includes(locale.region) ? 4 : 1 };
}
