import { childrenOf, flatten, positionOf, written, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOfFilePattern, isDate } from './find-patterns';
import type { Warn } from './finding';

/** Checks the names of archives. A TimeBasedTriggeringPolicy without a date is reported by the loader instead. */
export function checkRolling({ elements }: Model, warn: Warn): void {
  for (const appender of elements) {
    const { filePattern } = appender.values;
    if (typeof filePattern !== 'string') continue;
    checkRouteNames(appender, warn);
    const converters = convertersOfFilePattern(filePattern);
    const dates = converters.filter(isDate).map(({ options }) => options[0] ?? '');
    // Archive names may also differ through an unresolved lookup at the end, or a timestamp that includes seconds.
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

/** With `${ctx:t}.log` and `${ctx:t}-%i.log`, the second archive of the route `shop` is the file of the route `shop-2`. */
function checkRouteNames(appender: Element, warn: Warn): void {
  if (appender.parent?.plugin.name !== 'Route') return;
  const fileName = written(appender, 'fileName')?.value ?? '';
  const filePattern = written(appender, 'filePattern')?.value ?? '';
  const end = fileName.lastIndexOf('}') + 1;
  const [head, tail] = [fileName.slice(0, end), fileName.slice(end)];
  const endsInKey = /\$\{(ctx|map|sd|marker|event):[^{}]*\}$/i.test(head);
  if (!endsInKey || !filePattern.startsWith(head) || !filePattern.endsWith(tail)) return;
  if (!/^[-_.]?%\d*i$/.test(filePattern.slice(end, filePattern.length - tail.length))) return;
  const cause = "another route's file can have the name of an archive, and may be deleted as one after a restart";
  const fix = 'end "filePattern" in .gz, or give the archives a folder of their own';
  warn('archive-named-like-route', positionOf(appender, 'filePattern'), `${cause}; ${fix}`);
}
