import type { LogEvent } from '../events/log-event';
import { oneOf } from '../plugins/attributes';
import { originOf } from '../plugins/built-element';

/** ACCEPT and DENY decide; NEUTRAL leaves the decision to what comes next. */
export type Result = 'ACCEPT' | 'NEUTRAL' | 'DENY';

export interface Filter {
  /**
   * Called wherever the filter is placed: context-wide, or on a logger, a reference or an appender. While `event.trace`
   * is set, it must not change any state.
   */
  filter(event: LogEvent): Result;
  /** Why `filter` gave its result, as a short clause such as `INFO is less severe than WARN`. */
  reason?(event: LogEvent): string;
  /**
   * @internal Called for an event that the filter has let through. It may return a changed copy, which then goes only
   * to the appenders that the filter guards.
   */
  amend?(event: LogEvent): LogEvent;
}

const RESULTS = ['ACCEPT', 'NEUTRAL', 'DENY'] as const;

/** The two attributes that nearly every filter has. */
export const matchResults = {
  onMatch: oneOf(RESULTS, 'The result when the event matches').default('NEUTRAL'),
  onMismatch: oneOf(RESULTS, 'The result when the event does not match').default('DENY'),
};

/** Evaluates a filter, and records the result if the event is being explained. */
export function consult(filter: Filter, event: LogEvent): Result {
  return event.trace === undefined ? filter.filter(event) : consultTraced(filter, event);
}

/** The event to pass on after `filter` has let it through. */
export const amended = (filter: Filter | undefined, event: LogEvent): LogEvent => filter?.amend?.(event) ?? event;

function consultTraced(filter: Filter, event: LogEvent): Result {
  const trace = event.trace!;
  const origin = originOf(filter);
  const step = trace.add({ kind: 'filter', label: origin?.plugin.name ?? 'Filters', position: origin?.node.position });
  const result = trace.within(step, () => filter.filter(event));
  step.result = result;
  step.reason = filter.reason?.(event);
  return result;
}

/** Combines filters into one, which evaluates them in order until one returns ACCEPT or DENY. */
export function chainFilters(filters: readonly Filter[]): Filter {
  const amending = filters.filter((filter) => filter.amend);
  return {
    filter(event) {
      for (const filter of filters) {
        const result = consult(filter, event);
        if (result !== 'NEUTRAL') return result;
      }
      return 'NEUTRAL';
    },
    amend: amending.length > 0 ? (event) => amending.reduce((last, filter) => amended(filter, last), event) : undefined,
  };
}
