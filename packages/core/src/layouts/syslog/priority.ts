import { Level } from '../../levels/level';

/** In the order of their codes. */
// prettier-ignore
export const FACILITIES = [
  'KERN', 'USER', 'MAIL', 'DAEMON', 'AUTH', 'SYSLOG', 'LPR', 'NEWS', 'UUCP', 'CRON', 'AUTHPRIV', 'FTP', 'NTP',
  'LOG_AUDIT', 'LOG_ALERT', 'CLOCK', 'LOCAL0', 'LOCAL1', 'LOCAL2', 'LOCAL3', 'LOCAL4', 'LOCAL5', 'LOCAL6', 'LOCAL7',
] as const;

type Facility = (typeof FACILITIES)[number];

const SEVERITIES = [
  { from: Level.DEBUG, code: 7, keyword: 'DEBUG' },
  { from: Level.INFO, code: 6, keyword: 'INFO' },
  { from: Level.WARN, code: 4, keyword: 'WARNING' },
  { from: Level.ERROR, code: 3, keyword: 'ERROR' },
  { from: Level.FATAL, code: 1, keyword: 'ALERT' },
  { from: Level.OFF, code: 0, keyword: 'EMERG' },
] as const;

/** A custom level counts as the next standard one that is more severe. */
export function severityOf(level: Level): { readonly code: number; readonly keyword: string } {
  return SEVERITIES.find(({ from }) => level.intLevel >= from.intLevel)!;
}

export function priorityOf(facility: Facility, level: Level): number {
  return FACILITIES.indexOf(facility) * 8 + severityOf(level).code;
}
