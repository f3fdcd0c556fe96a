import type { LogEvent } from '../events/log-event';
import { amended, consult, type Filter } from '../filters/filter';
import { forgetUnprintedFields } from './guarded-dispatch';
import { Hierarchy } from './hierarchy';
import type { Pipeline } from './pipeline';

/** A listener that sees each call before any filter or level check. If it returns true, `isEnabled` is true too. */
type Tap = (event: LogEvent) => boolean;

let configured = new Hierarchy([]);
let active = configured;
let tap: Tap | undefined;

export const activeHierarchy = (): Hierarchy => active;
export const pipelineFor = (name: string): Pipeline => active.pipelineFor(name);

/** Switches every logger to `hierarchy`. Call it again with the same hierarchy to apply changed levels. */
export function activate(hierarchy: Hierarchy): void {
  active.retirePipelines();
  if (hierarchy !== configured) forgetUnprintedFields();
  configured = hierarchy;
  active = tap ? new Hierarchy(hierarchy.configs, tapFilter(tap, hierarchy.filter)) : hierarchy;
}

export function setTap(next: Tap | undefined): void {
  tap = next;
  activate(configured);
}

function tapFilter(tap: Tap, filter: Filter | undefined): Filter {
  return {
    filter(event) {
      if (!event.trace && tap(event) && event.stage === 'probe') return 'ACCEPT';
      return filter ? consult(filter, event) : 'NEUTRAL';
    },
    amend: (event) => amended(filter, event),
  };
}
