import { childrenOf, flatten, positionOf } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOfFilePattern, isDate } from './find-patterns';
import type { Warn } from './finding';

/** Loading itself reports a TimeBasedTriggeringPolicy without a date. */
export function checkRolling({ elements }: Model, warn: Warn): void {
  for (const appender of elements) {
    const { filePattern } = appender.values;
    if (typeof filePattern !== 'string') continue;
    const converters = convertersOfFilePattern(filePattern);
    const dates = converters.filter(isDate).map(({ options }) => options[0] ?? '');
    // An unresolved lookup may stand for the rest of the name, and a time to the second tells archives apart too.
    const mayDiffer = /\$\{[^}]*\}$/.test(filePattern);
    const hasSeconds = [...dates, ...(filePattern.match(/(?<=\$\{date:)[^}]*/g) ?? [])].some((date) =>
      /ss|SSS|^UNIX/.test(date),
    );
    if (mayDiffer || hasSeconds || converters.some(({ name }) => name === 'i' || name === 'index')) continue;

    const policies = childrenOf(appender, 'triggeringPolicy')
      .flatMap(flatten)
      .map(({ plugin }) => plugin.name);
    const position = positionOf(appender, 'filePattern');
    const outcome = 'Log4j overwrites the earlier archive, and decaflog has to make up a name';
    if (policies.includes('SizeBasedTriggeringPolicy')) {
      const cause = `SizeBasedTriggeringPolicy rolls to the same name each time${dates.length > 0 ? ' within a period' : ''}`;
      warn('size-policy-without-index', position, `${cause}: ${outcome}; add %i to "filePattern"`);
    } else if (policies.includes('CronTriggeringPolicy') && dates.length === 0 && !filePattern.includes('${date:')) {
      const message = 'CronTriggeringPolicy rolls to the same name each time, so one archive replaces the last';
      warn('time-policy-without-date', position, `${message}; add %d{yyyy-MM-dd} or %i to "filePattern"`);
    }
  }
}
