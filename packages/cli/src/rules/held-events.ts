import type { AppenderHandle, AppenderReference } from '@decaflog/core';
import type { Level } from 'decaflog';
import { childrenOf, isLookedUp, type Element } from '../inspect/element';
import { chainOf, elementOf, stagesOf } from '../inspect/flow';
import type { Model } from '../inspect/inspect';
import { eventLevels, outcomesOfChain } from './filter-outcomes';
import type { Warn } from './finding';

/** Finds a FingersCrossed appender that can never write a held event. */
export function checkHeldEvents(model: Model, warn: Warn): void {
  for (const appender of model.elements) {
    const levels = appender.plugin.traits?.holds?.(appender.values);
    if (!levels || isLookedUp(appender, 'passLevel') || isLookedUp(appender, 'triggerLevel')) continue;
    const limit = levels.pass.isMoreSpecificThan(levels.trigger) ? levels.trigger : levels.pass;
    const cause = whyUseless(model, appender, limit);
    if (cause) warn('nothing-held', appender.node.position, `The appender "${appender.values.name}" ${cause}`);
  }
}

/** `limit` is the least severe level that the appender does not hold. */
function whyUseless(model: Model, appender: Element, limit: Level): string | undefined {
  const handle = appender.product as AppenderHandle;
  const arrives = (level: Level): boolean => mayArrive(model, handle, level, new Set());
  // An appender that gets no events at all has a different problem, which other rules report.
  if (!eventLevels().some(arrives)) return undefined;
  const held = eventLevels().filter((level) => !level.isMoreSpecificThan(limit) && arrives(level));
  if (held.length === 0)
    return `has nothing to hold, since no event less severe than ${limit.name} reaches it; lower the level of its loggers, for example to DEBUG, and check the levels and filters on the way`;

  const references = childrenOf(appender, 'appenderRef').map(({ product }) => product as AppenderReference);
  const isWritten = (level: Level): boolean =>
    references.some((each) => referencePasses(model, each, level) && filtersPass(elementOf(model, each.handle), level));
  if (held.some(isWritten)) return undefined;
  return `holds events less severe than ${limit.name}, but its references or their appenders deny all of them; lower or remove the level or filter there`;
}

/** False only if it is certain that no event at `level` gets past the filter of `target`. */
function mayArrive(model: Model, target: AppenderHandle, level: Level, seen: Set<AppenderHandle>): boolean {
  const element = elementOf(model, target);
  if (seen.has(target) || !filtersPass(element, level)) return false;
  seen.add(target);
  // An appender inside a Route, or a Failover's primary, gets its events without an AppenderRef.
  const { name } = target;
  const isNamedElsewhere = ({ plugin, values }: Element): boolean =>
    plugin.kind !== 'appenderRef' && [values.ref, values.primary, values.errorRef].includes(name);
  if (model.appenders.get(name) !== target || model.elements.some(isNamedElsewhere)) return true;

  const leadsHere = (reference: AppenderReference): boolean =>
    reference.handle === target && referencePasses(model, reference, level);
  const fromLogger = model.hierarchy.configs.some(
    (config) =>
      loggerAdmits(model, config.name, level) &&
      stagesOf(model, config.name).some(({ references }) => references.some(leadsHere)),
  );
  return (
    fromLogger ||
    model.elements.some(({ plugin, product, parent }) => {
      if (plugin.kind !== 'appenderRef' || !parent || parent.plugin.kind === 'logger') return false;
      if ((product as AppenderReference).handle !== target) return false;
      // Other appenders, such as Rewrite, may change an event's level.
      if (parent.plugin.traits?.output !== 'forward') return true;
      return leadsHere(product as AppenderReference) && mayArrive(model, parent.product as AppenderHandle, level, seen);
    })
  );
}

function loggerAdmits(model: Model, name: string, level: Level): boolean {
  const results = outcomesOfChain(chainOf(model.root), level, 'NEUTRAL');
  if (results.has('ACCEPT')) return true;
  const lineage = model.hierarchy.lineageOf(name);
  const owner = elementOf(
    model,
    lineage.find((config) => config.level),
  );
  const mayDiffer = owner !== undefined && (isLookedUp(owner, 'level') || isLookedUp(owner, 'levelAndRefs'));
  return results.has('NEUTRAL') && (mayDiffer || level.isMoreSpecificThan(model.hierarchy.levelOf(name)));
}

function referencePasses(model: Model, reference: AppenderReference, level: Level): boolean {
  const element = elementOf(model, reference);
  const mayDiffer = element !== undefined && isLookedUp(element, 'level');
  return (!reference.level || mayDiffer || level.isMoreSpecificThan(reference.level)) && filtersPass(element, level);
}

const filtersPass = (owner: Element | undefined, level: Level): boolean =>
  owner === undefined || outcomesOfChain(chainOf(owner), level, 'ACCEPT').has('ACCEPT');
