import type { Filter } from '../../filters/filter';
import { Level } from '../../levels/level';
import { originOf, type BuiltElement } from '../../plugins/built-element';
import type { AppenderReference } from '../appender-reference';
import { printsLocation, type LocationRelay } from '../requires-location';

/**
 * Whether anything behind these references may read an event's call site. Capturing it takes several times as long as
 * holding the event, but it cannot be done later, so the answer is true whenever there is doubt.
 */
export function mayReadCallSite(references: readonly AppenderReference[]): boolean {
  const reached = new Set(references);
  for (const { handle, filter } of reached) {
    if (!handle) continue;
    if (isOpaque(filter) || isOpaque(handle.filter)) return true;
    const { layout, relaysLocationTo }: LocationRelay = handle.appender;
    if (relaysLocationTo) for (const next of relaysLocationTo) reached.add(next);
    else if (layout) {
      if (layout.requiresLocation || Level.values().some((level) => printsLocation(layout, level))) return true;
    } else if (originOf(handle)?.plugin.traits?.output !== 'discard') return true;
  }
  return false;
}

/** Whether a filter runs the user's code, which can read anything. */
function isOpaque(filter: Filter | undefined): boolean {
  const runsUserCode = ({ plugin, children }: BuiltElement): boolean =>
    plugin.kind === 'script' ||
    (plugin.kind === 'filter' && (!plugin.traits?.decidesBy || children.some(runsUserCode)));
  const element = filter && originOf(filter);
  return element !== undefined && runsUserCode(element);
}
