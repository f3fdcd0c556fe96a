import type { ContextData } from '@decaflog/context';
import type { Level } from '../levels/level';
import type { Filter, Result } from './filter';

/** A filter that can decide before an event is created, which makes rejected calls cheap. */
export interface ContextFilter extends Filter {
  /**
   * The most permissive result that `filter` can give for an event with this level and flat context data. It has no
   * side effects and never throws.
   */
  filterByContext(level: Level, data: ContextData): Result;
}

export const isContextFilter = (filter: Filter | undefined): filter is ContextFilter =>
  filter !== undefined && 'filterByContext' in filter;

/**
 * The result that lets more events through. A filter gives it when it cannot decide yet, as for `isEnabled`, so that a
 * call which might be logged is not skipped.
 */
export const morePermissive = (a: Result, b: Result): Result => (a === 'ACCEPT' || b === 'DENY' ? a : b);
