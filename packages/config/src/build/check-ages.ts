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
/** An age is suspiciously short if the rollover period is at least this many times as long. */
const FAR_SHORTER = 10;

/** Warns about an IfLastModified age so short that a rolling appender's Delete would keep almost no archives. */
export function checkAges(appender: BuiltElement, buildContext: BuildContext): void {
  const conditions = below(appender)
    .filter(({ plugin }) => plugin.name === 'Delete')
    .flatMap(ageConditions);
  if (conditions.length === 0) return;
  const period = periodOf(appender, buildContext);
  for (const { node, values } of conditions) {
    const age = values.age as number;
    const { value, position } = writtenAge(node);
    const text = buildContext.substitutor.preview(value).text.trim();
    // Zero and `PT5M` are unambiguous, so they are how a user says that a short age is intended.
    if (age === 0 || /^PT\d+M$/i.test(text)) continue;
    const count = /^(\d+)m$/i.exec(text)?.[1];
    // `6m` means minutes but may be intended as months, especially as `6M`, since M is the month in a date pattern.
    const isShort = count === undefined ? age * FAR_SHORTER <= period : age < period || text.endsWith('M');
    if (!isShort) continue;
    const comparison = age < period ? `, and an archive covers ${describe(period)}` : '';
    const fix =
      count === undefined
        ? `write a longer age, or "PT${Math.ceil(age / UNITS.minute)}M" if this is meant`
        : `for months write "${Number(count) * 30}d", and for minutes "PT${count}M"`;
    const cause = `age="${text}" is ${describe(age)}${comparison}, so <Delete> keeps hardly any archive`;
    buildContext.report(Level.WARN, `<${node.name}> ${cause}; ${fix}`, position);
  }
}

const below = ({ children }: BuiltElement): BuiltElement[] => children.flatMap((child) => [child, ...below(child)]);

/** The IfLastModified conditions, except those inside IfNot, where a short age keeps files instead of deleting them. */
const ageConditions = ({ children }: BuiltElement): BuiltElement[] =>
  children
    .filter(({ plugin }) => plugin.name !== 'IfNot')
    .flatMap((child) => [...(child.plugin.name === 'IfLastModified' ? [child] : []), ...ageConditions(child)]);

function writtenAge(node: ConfigNode): Omit<ConfigAttribute, 'name'> {
  const child = node.children.find(({ name }) => sameName(name, 'age'));
  return child ? { value: child.text!, position: child.textPosition ?? child.position } : findAttribute(node, 'age')!;
}

/**
 * The interval between time-based rollovers. Without one, it is the smallest unit of the date in `filePattern`, or
 * zero.
 */
function periodOf(appender: BuiltElement, { substitutor }: BuildContext): number {
  const { calendar } = new FilePattern(appender.values.filePattern as string, substitutor, () => undefined);
  const unit = calendar ? UNITS[calendar.unit] : 0;
  const periods = below(appender).flatMap(({ plugin, values }) => {
    if (plugin.name === 'TimeBasedTriggeringPolicy') return unit * Math.max(values.interval as number, 1);
    return plugin.name === 'CronTriggeringPolicy' ? gapOf(values.schedule as CronSchedule | undefined) : [];
  });
  return periods.length > 0 ? Math.min(...periods) : unit;
}

/** The shorter of the schedule's next two intervals, so that a night or weekend without rollovers is ignored. */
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
