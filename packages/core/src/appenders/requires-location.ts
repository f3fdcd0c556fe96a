import type { CallSite } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import { Trace } from '../explain/trace';
import type { Layout } from '../layouts/layout';
import { Level } from '../levels/level';
import type { Appender } from './appender';
import type { AppenderReference } from './appender-reference';

/** An appender that forwards, and lets the call site through to these references. */
export interface LocationRelay extends Appender {
  readonly relaysLocationTo?: readonly AppenderReference[];
}

/**
 * Whether a call that reaches these references needs its call site captured beforehand. Log4j captures it as soon
 * as one appender of a logger prints it, and from then on even an Async without `includeLocation` passes it on.
 */
export function needsCallSiteInAdvance(references: readonly AppenderReference[]): boolean {
  if (!references.some(({ handle }) => handle?.appender.forwards)) return false;
  const reached = new Set(references);
  for (const { handle } of reached) {
    const appender: LocationRelay | undefined = handle?.appender;
    if (appender?.layout && printsLocation(appender.layout)) return true;
    for (const next of appender?.relaysLocationTo ?? []) reached.add(next);
  }
  return false;
}

/** Finds out by trying, so that a user's own layout or converter need declare nothing. */
function printsLocation(layout: Layout): boolean {
  const probe = new LogEvent('', Level.FATAL, undefined, '');
  probe.trace = new Trace();
  let asked = false;
  Object.defineProperty(probe, 'source', { get: (): CallSite | undefined => void (asked = true) });
  try {
    layout.format(probe);
  } catch {
    // Its handle reports that, for a real event.
  }
  return asked;
}
