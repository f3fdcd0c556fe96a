import type { Position } from '@decaflog/core/plugins';

/** Users pass these names to `--ignore` and read them from the JSON output, so a rule must never be renamed. */
export const RULES = [
  'load',
  'needs-jvm',
  'script-not-run',
  'sibling-filters',
  'empty-level-range',
  'unreachable-filter',
  'ineffective-filter',
  'filter-denies-all',
  'accept-cannot-lift-level',
  'regex-not-a-search',
  'regex-backtracking',
  'size-policy-without-index',
  'time-policy-without-date',
  'archive-named-like-route',
  'delete-misses-archives',
  'delete-too-wide',
  'week-year',
  'twelve-hour-clock',
  'date-letter-case',
  'converter-prefix',
  'no-line-end',
  'unused-appender',
  'duplicate-logger',
  'doubled-lines',
  'unresolved-lookup',
  'early-lookup',
  'windows-path',
  'tilde-path',
  'empty-variable',
  'logger-wildcard',
  'short-age',
  'accept-lifts-all-levels',
  'limit-counts-disabled-calls',
  'max-is-not-retention',
  'mask-misses-errors',
  'profile-letter-case',
  'not-portable',
  'needs-java-plugin',
  'needs-java-library',
  'nothing-held',
] as const;

export type Rule = (typeof RULES)[number];
export type Severity = 'error' | 'warning' | 'note';

export interface Finding {
  readonly rule: Rule;
  readonly severity: Severity;
  /** The cause, followed by the suggested fix. */
  readonly message: string;
  readonly position: Position;
}

export type Warn = (rule: Rule, position: Position, message: string) => void;
