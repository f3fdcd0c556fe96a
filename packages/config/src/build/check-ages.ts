import { FilePattern, type CronSchedule } from '@decaflog/core/files';
import { DAY, type Unit } from '@decaflog/core/formats';
import { Level } from '@decaflog/core';
import {
  findAttribute,
  sameName,
  type BuiltElement,
  type ConfigAttribute,
  type ConfigNode,
} from '@decaflog/core/plugins';
import type { BuildContext } from './build-context';

const UNITS: Record<Unit, number> = {
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY,
};
/** An age counts as far shorter than a period that is this many times as long. */
const FAR_SHORTER = 10;

/** Warns of an IfLastModified with which a rolling appender's Delete would keep hardly any archive. */
export function checkAges(appender: BuiltElement, site: BuildContext): void {
  const conditions = below(appender)
    .filter(({ plugin }) => plugin.name === 'Delete')
    .flatMap(ageConditions);
  if (conditions.length === 0) return;
  const period = periodOf(appender, site);
  for (const { node, values } of conditions) {
    const age = values.age as number;
    const { value, position } = writtenAge(node);
    const text = site.substitutor.preview(value).text.trim();
    // Zero and minutes after PT cannot be misread, so they are the way to say that a short age is meant.
    if (age === 0 || /^PT\d+M$/i.test(text)) continue;
    const count = /^(\d+)m$/i.exec(text)?.[1];
    // A number of minutes may be meant as months, and most of all with a capital, which is the month in a date pattern.
    const isShort = count === undefined ? age * FAR_SHORTER <= period : age < period || text.endsWith('M');
    if (!isShort) continue;
    const comparison = age < period ? `, and an archive covers ${describe(period)}` : '';
    const mend =
      count === undefined
        ? `write a longer age, or "PT${Math.ceil(age / UNITS.minute)}M" if this is meant`
        : `for months write "${Number(count) * 30}d", and for minutes "PT${count}M"`;
    const cause = `age="${text}" is ${describe(age)}${comparison}, so <Delete> keeps hardly any archive`;
    site.report(Level.WARN, `<${node.name}> ${cause}; ${mend}`, position);
  }
}

const below = ({ children }: BuiltElement): BuiltElement[] => children.flatMap((child) => [child, ...below(child)]);

/** Inside IfNot, a short age keeps files. */
const ageConditions = ({ children }: BuiltElement): BuiltElement[] =>
  children
    .filter(({ plugin }) => plugin.name !== 'IfNot')
    .flatMap((child) => [...(child.plugin.name === 'IfLastModified' ? [child] : []), ...ageConditions(child)]);

function writtenAge(node: ConfigNode): Omit<ConfigAttribute, 'name'> {
  const child = node.children.find(({ name }) => sameName(name, 'age'));
  return child ? { value: child.text!, position: child.textPosition ?? child.position } : findAttribute(node, 'age')!;
}

/** The time between rollovers by the clock, or else the unit of the archives' dates, or else zero. */
function periodOf(appender: BuiltElement, { substitutor }: BuildContext): number {
  const { calendar } = new FilePattern(appender.values.filePattern as string, substitutor, () => undefined);
  const unit = calendar ? UNITS[calendar.unit] : 0;
  const periods = below(appender).flatMap(({ plugin, values }) => {
    if (plugin.name === 'TimeBasedTriggeringPolicy') return unit * Math.max(values.interval as number, 1);
    return plugin.name === 'CronTriggeringPolicy' ? gapOf(values.schedule as CronSchedule | undefined) : [];
  });
  return periods.length > 0 ? Math.min(...periods) : unit;
}

/** The shortest of the next few gaps, so that a weekend or a night without rollovers does not count. */
function gapOf(schedule: CronSchedule | undefined): number {
  if (!schedule) return DAY;
  const first = schedule.next(Date.now());
  const second = first && schedule.next(first);
  const third = second && schedule.next(second);
  return first && second && third ? Math.min(second - first, third - second) : 0;
}

function describe(millis: number): string {
  const unit = (['day', 'hour', 'minute'] as const).find((each) => millis % UNITS[each] === 0) ?? 'second';
  const count = millis / UNITS[unit];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
