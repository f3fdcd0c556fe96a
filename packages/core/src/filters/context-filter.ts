import type { ContextData } from '@decaflog/context';
import type { Level } from '../levels/level';
import type { Filter, Result } from './filter';

/** A filter that can answer before there is an event, which makes the calls that it turns down cheap. */
export interface ContextFilter extends Filter {
  /** What `filter` gives for any event with this level and flat context data. It changes nothing and never throws. */
  filterByContext(level: Level, data: ContextData): Result;
}

export const isContextFilter = (filter: Filter | undefined): filter is ContextFilter =>
  filter !== undefined && 'filterByContext' in filter;
