export type TextStyle = 'short' | 'long' | 'narrow';
export type NamedField = 'month' | 'weekday' | 'era' | 'amPm' | 'dayPeriod';

/** What a date pattern needs of a language and region. */
export interface DateLocale {
  readonly tag: string;
  /** The name of a field of `local`, whose UTC fields are the local time. */
  name(field: NamedField, style: TextStyle, local: Date, standalone?: boolean): string;
  /** The first day of the week, from 0 for Sunday, and how many days of a year its first week must have. */
  week(): { readonly firstDay: number; readonly minimalDays: number };
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const AMERICAN_WEEK = { firstDay: 0, minimalDays: 1 };
/** Where weeks are numbered as in ISO 8601. Newer releases of Node no longer tell. */
const FOUR_DAY_REGIONS =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

/** American English is built in, since Intl takes tens of milliseconds to start. */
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

/** What Java falls back on has no long names. */
const root: DateLocale = { ...english, name: (field, _, local) => english.name(field, 'short', local) };

/** The locale of a tag such as `de-DE` or `de_DE`, or the default one. */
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
      // Within a date, Chinese, Japanese and Korean give a month as a bare number.
      if (field !== 'month' || !/^\d+$/.test(name)) return name;
      return standalone ? format.format(local) : this.name(field, style, local, true);
    },
    week: () => (week ??= weekOf(tag)),
  };
}

function intlOptions(field: NamedField, style: TextStyle, standalone: boolean): Intl.DateTimeFormatOptions {
  if (field === 'amPm') return { hour: 'numeric', hourCycle: 'h12' };
  if (field === 'dayPeriod') return { hour: 'numeric', hourCycle: 'h12', dayPeriod: style };
  // Many languages inflect a name that stands beside a day.
  return standalone ? { [field]: style } : { day: 'numeric', month: 'long', year: 'numeric', [field]: style };
}

function weekOf(tag: string): ReturnType<DateLocale['week']> {
  type WeekInfo = { firstDay: number };
  const locale = new Intl.Locale(tag) as Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo };
  // Java does not guess a region from the language.
  if (!locale.region) return AMERICAN_WEEK;
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 0;
  return { firstDay: firstDay % 7, minimalDays: FOUR_DAY_REGIONS.includes(locale.region) ? 4 : 1 };
}
