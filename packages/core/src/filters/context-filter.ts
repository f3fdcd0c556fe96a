import type { ContextData } from '@decaflog/context';
import type { Level } from '../levels/level';
import type { Filter, Result } from './filter';

/** A filter that can decide before an event is created, which makes rejected calls cheap. */
export interface ContextFilter extends Filter {
  /**
   * The result of `filter` for any event with this level and flat context data. It has no side effects and never
   * throws.
   */
  filterByContext(level: Level, data: ContextData): Result;
}

export const isContextFilter = (filter: Filter | undefined): filter is ContextFilter =>
  filter !== undefined && 'filterByContext' in filter;
