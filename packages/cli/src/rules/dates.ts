import type { ConverterToken } from '@decaflog/core/formats';
import type { Position } from '@decaflog/core/plugins';
import { NAMED_DATE_PATTERNS } from '@decaflog/decaflog/tooling';
import { positionOf } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOf, convertersOfFilePattern, isDate, patternsOf } from './find-patterns';
import type { Warn } from './finding';

export function checkDates(model: Model, warn: Warn): void {
  for (const { text, position } of patternsOf(model)) check(datesIn(text, convertersOf(text)), position, warn);
  for (const element of model.elements) {
    const { filePattern, datePattern } = element.values;
    if (element.plugin.name === 'PrettyLayout' && typeof datePattern === 'string' && isPattern(datePattern))
      check([datePattern], positionOf(element, 'datePattern'), warn);
    if (typeof filePattern === 'string')
      check(datesIn(filePattern, convertersOfFilePattern(filePattern)), positionOf(element, 'filePattern'), warn);
  }
}

function datesIn(text: string, converters: readonly ConverterToken[]): string[] {
  const ofLookups = Array.from(text.matchAll(/\$\{date:([^}]*)\}/g), ([, pattern]) => pattern!);
  const ofConverters = converters.filter(isDate).flatMap(({ options }) => options[0] ?? []);
  return [...ofLookups, ...ofConverters].filter(isPattern);
}

const isPattern = (date: string): boolean => !NAMED_DATE_PATTERNS.has(date) && !date.startsWith('UNIX');

/**
 * The date formats of one pattern are checked together, because one may contain the hour and another the AM/PM marker.
 */
function check(dates: readonly string[], position: Position, warn: Warn): void {
  const lettersOf = (date: string): string => date.replace(/'[^']*'/g, '');
  const all = dates.map(lettersOf).join(' ');
  const find = (letters: RegExp): string | undefined => dates.find((date) => letters.test(lettersOf(date)));
  const fixed = (date: string, wrong: RegExp, right: string): string =>
    date.replace(/'[^']*'|[^']+/g, (part) =>
      part.startsWith("'") ? part : part.replace(wrong, (run) => right.repeat(run.length)),
    );

  const weekYear = /[Md]/.test(all) && !all.includes('w') && find(/Y/);
  if (weekYear) {
    const cause = `In ${weekYear}, Y is the year that the week belongs to, which is off by one around New Year`;
    warn('week-year', position, `${cause}; write ${fixed(weekYear, /Y+/g, 'y')}`);
  }
  const halfDay = !/[aBHk]/.test(all) && find(/[hK]/);
  if (halfDay) {
    const cause = `${halfDay} has a 12-hour clock without AM or PM, so 03:00 and 15:00 look the same`;
    warn('twelve-hour-clock', position, `${cause}; write ${fixed(halfDay, /[hK]+/g, 'H')}`);
  }
  const mixUps: [found: string | undefined | false, cause: string, wrong: RegExp, right: string][] = [
    [!all.includes('d') && find(/M\W?D|D\W?M/), 'D is the day of the year', /D+/g, 'd'],
    [
      !all.includes('M') && find(/[yY]\W?mm\W?[dD]|d\W?mm\W?[yY]/),
      'mm is the minute, not the month',
      /(?<=[yYd]\W?)mm/g,
      'M',
    ],
    [find(/[Hh]:MM/), 'MM is the month, not the minute', /(?<=[Hh]:)MM/g, 'm'],
    [!all.includes('s') && find(/mm:SS(?!S)/), 'SS is a fraction of a second', /(?<=mm:)SS/g, 's'],
  ];
  for (const [date, cause, wrong, right] of mixUps)
    if (date) warn('date-letter-case', position, `In ${date}, ${cause}; write ${fixed(date, wrong, right)}`);
}
