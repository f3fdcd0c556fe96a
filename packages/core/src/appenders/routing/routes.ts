import type { LogEvent } from '../../events/log-event';
import { toText } from '../../values/to-text';
import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many, optional } from '../../plugins/elements';
import { defineKind } from '../../plugins/kinds';
import { scriptKind } from '../../scripts/script';
import { routeKind, type Route } from './route';

/** The variables that the scripts of one Routing appender share. */
export type StaticVariables = Map<unknown, unknown>;

export interface Routes {
  readonly all: readonly Route[];
  /** Returns the event's key. Undefined selects the default route. */
  keyOf(event: LogEvent, staticVariables: StaticVariables): string | undefined;
}

export const routesKind = defineKind<Routes>('routes');

/** Turns a script's result into a key. Unlike Log4j, we resolve no lookups in it, since it may be a context value. */
export const toKey = (result: unknown): string | undefined =>
  result === undefined || result === null ? undefined : toText(result);

export const routes = definePlugin({
  kind: routesKind,
  name: 'Routes',
  description: 'The routes of a Routing appender, and how the key of an event is found.',
  attributes: { pattern: text('The pattern for the key. `$${…}` is looked up for each event') },
  elements: {
    script: optional(scriptKind, 'Gets `logEvent` and `staticVariables`, and returns the key'),
    all: many(routeKind, 'The routes'),
  },
  create({ pattern, script, all }, context): Routes {
    if (all.length === 0) throw new Error('it needs a Route');
    if (all.filter(({ key }) => key === undefined).length > 1)
      context.error('several of its routes have no key; the first is the default, and the others are never used');
    if (!script) return { all, keyOf: pattern === undefined ? () => undefined : context.substitutor.compile(pattern) };
    if (pattern !== undefined) context.warn('it is ignored, since there is a script', 'pattern');
    return { all, keyOf: (logEvent, staticVariables) => toKey(script.run({ logEvent, staticVariables })) };
  },
});
