import type { CallSite } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import { Trace } from '../explain/trace';
import type { Layout } from '../layouts/layout';
import { Level } from '../levels/level';
import type { Appender } from './appender';
import type { AppenderReference } from './appender-reference';

/** A forwarding appender that passes the call site on to these references. */
export interface LocationRelay extends Appender {
  readonly relaysLocationTo?: readonly AppenderReference[];
}

/**
 * Whether Log4j would capture the call site before it passes an event to these references. An event that has its call
 * site keeps it, even at a parent logger or an Async appender without `includeLocation`.
 *
 * Log4j does this only for layouts that declare the need, and some that print the call site do not: the CSV, ECS, JSON,
 * XML, YAML and RFC 5424 layouts, and a pattern whose location converters are all nested in other converters. Those get
 * the call site only where `includeLocation` is on, or if an earlier appender has already read it.
 */
export function needsCallSiteInAdvance(references: readonly AppenderReference[]): boolean {
  const reached = new Set(references);
  for (const { handle } of reached) {
    const appender: LocationRelay | undefined = handle?.appender;
    if (appender?.layout && (appender.layout.requiresLocation ?? printsLocation(appender.layout))) return true;
    for (const next of appender?.relaysLocationTo ?? []) reached.add(next);
  }
  return false;
}

/** Formats a dummy event to see whether the call site is read. This way a user's layout needs to declare nothing. */
export function printsLocation(layout: Layout, level = Level.FATAL): boolean {
  const probe = new LogEvent('', level, undefined, '');
  probe.trace = new Trace();
  let asked = false;
  Object.defineProperty(probe, 'source', { get: (): CallSite | undefined => void (asked = true) });
  try {
    layout.format(probe);
  } catch {
    // The appender's handle will report the error when it happens for a real event.
  }
  return asked;
}
