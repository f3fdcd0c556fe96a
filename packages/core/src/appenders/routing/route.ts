import type { LogEvent } from '../../events/log-event';
import { text } from '../../plugins/attributes';
import { sameName, type Position } from '../../plugins/config-node';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';
import type { LateAppender } from '../../plugins/plugin-context';
import type { AppenderReference } from '../appender-reference';
import { resolveGuarded } from './guard-values';
import { routeTemplates } from './route-templates';

/** A `<Route>` element. It has either `reference` or `build`. */
export interface Route {
  /** Undefined for the default route. */
  readonly key: string | undefined;
  readonly position: Position;
  readonly reference?: AppenderReference;
  /** Builds the route's appender with this event's values. With `reopen`, an existing file is never truncated. */
  readonly build?: (event: LogEvent, reopen: boolean) => LateAppender | undefined;
}

export const routeKind = defineKind<Route>('route');

export const route = definePlugin({
  kind: routeKind,
  name: 'Route',
  description:
    'Sends the events with a given key to a named appender, or to a nested appender that is built once for each key.',
  attributes: {
    key: text('The key that selects this route; without it, this is the default route'),
    ref: text('The name of an appender to use instead of a nested one'),
  },
  defers: 'appender',
  create({ key, ref }, context): Route {
    const [node, extra] = context.deferred;
    const position = context.position();
    if (node && ref !== undefined) throw new Error('it has both a ref and an appender inside; keep one');
    if (ref !== undefined) return { key, position, reference: context.refer(ref, 'ref') };
    if (!node) throw new Error('it needs a ref, or an appender inside');
    if (extra) context.warn(`only its first appender is used, so its ${extra.name} is ignored`);
    routeTemplates.add(node);
    // The appender is built later, and may turn out to read the context.
    context.readsContext();
    context.buildsLater(node);
    const build: Route['build'] = (event, reopen) =>
      context.buildAppender(node, (value, attribute) =>
        reopen && sameName(attribute, 'append') ? 'true' : resolveGuarded(context.substitutor, value, attribute, event),
      );
    return { key, position, build };
  },
});
