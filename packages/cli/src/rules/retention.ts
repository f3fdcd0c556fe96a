import { NAMED_DATE_PATTERNS } from '@decaflog/decaflog/tooling';
import { childrenOf, written, type Element } from '../inspect/element';
import { convertersOfFilePattern, isDate } from './find-patterns';
import type { Warn } from './finding';

/**
 * `max` and `maxFiles` look like a limit on the number of archives, but they count only the archives that share a date.
 * Call this for a rolling appender whose archives no Delete removes.
 */
export function checkRetention(appender: Element, warn: Warn): void {
  const [strategy] = childrenOf(appender, 'rolloverStrategy');
  const limit = strategy && (written(strategy, 'max') ?? written(strategy, 'maxFiles'));
  if (!limit) return;
  const filePattern = appender.values.filePattern as string;
  const converters = convertersOfFilePattern(filePattern);
  const dates = [
    ...converters.filter(isDate).map(({ options }) => options[0] ?? 'DEFAULT'),
    ...(filePattern.match(/(?<=\$\{date:)[^}]*/g) ?? []),
  ];
  if (!dates.some(neverRepeats)) return;

  const hasIndex = converters.some(({ name }) => name === 'i' || name === 'index');
  const effect = hasIndex
    ? 'applies to each date in "filePattern" separately'
    : 'has no effect without %i in "filePattern"';
  const message =
    `${limit.name}="${limit.value}" ${effect}, so archives of earlier dates are never removed; ` +
    'to limit them, add <Delete> with <IfLastModified> or <IfAccumulatedFileCount>';
  warn('max-is-not-retention', limit.position, message);
}

/** Names without a year, such as `%d{EEE}`, come round again, so their number is limited anyway. */
function neverRepeats(date: string): boolean {
  if (NAMED_DATE_PATTERNS.has(date)) return !date.startsWith('ABSOLUTE');
  return date.startsWith('UNIX') || /[yYu]/.test(date.replace(/'[^']*'/g, ''));
}
