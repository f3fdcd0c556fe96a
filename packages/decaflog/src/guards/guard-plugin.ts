import type { Arbiter, Plugin, PluginKinds } from '@decaflog/core/plugins';
import { guardAppender } from './appender';
import { guardConverter, guardFilter, guardPatternSelector, guardPurgePolicy, guardRewritePolicy } from './events';
import { expectBoolean, guardProducts, type Guard } from './guard';
import { guardPathCondition, guardPathSorter, guardRolloverAction, guardTriggeringPolicy } from './rolling';

/** The type makes sure that a new public kind gets a guard, or a reason why it needs none. */
const GUARDS: Record<keyof PluginKinds, Guard | undefined> = {
  filter: guardFilter,
  appender: guardAppender,
  // Nothing else can produce a record in the layout's format. Its error is its appender's, which a Failover can handle.
  layout: undefined,
  converter: guardConverter,
  // The substitutor catches the errors of all lookups.
  lookup: undefined,
  rewritePolicy: guardRewritePolicy,
  purgePolicy: guardPurgePolicy,
  triggeringPolicy: guardTriggeringPolicy,
  rolloverAction: guardRolloverAction,
  pathCondition: guardPathCondition,
  pathSorter: guardPathSorter,
  patternSelector: guardPatternSelector,
  arbiter: guardProducts<Arbiter>((arbiter, { plugin }) => ({
    evaluate: () => expectBoolean(plugin, arbiter.evaluate()),
  })),
};

/** Wraps a user's plugin in the guard for its kind. A kind of the user's own has none. */
export function guardPlugin(plugin: Plugin): Plugin {
  const guard = Object.hasOwn(GUARDS, plugin.kind) ? GUARDS[plugin.kind as keyof PluginKinds] : undefined;
  return guard?.(plugin) ?? plugin;
}
