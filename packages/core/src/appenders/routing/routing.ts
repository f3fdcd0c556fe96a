import type { LogEvent } from '../../events/log-event';
import { definePlugin } from '../../plugins/define-plugin';
import { one, optional } from '../../plugins/elements';
import { scriptKind, type Script } from '../../scripts/script';
import { status } from '../../status/status-logger';
import type { Appender } from '../appender';
import type { AppenderHandle } from '../appender-handle';
import { policyOrWithholding } from '../rewrite/lost-policy';
import { applyPolicy, rewritePolicyKind, type RewritePolicy } from '../rewrite/rewrite-policy';
import { purgePolicyKind } from './idle-purge-policy';
import type { Route } from './route';
import { RouteTable } from './route-table';
import { routesKind, toKey, type Routes, type StaticVariables } from './routes';

export const routing = definePlugin({
  kind: 'appender',
  name: 'Routing',
  description: 'Sends each event to the appender for its key, such as a file for each tenant.',
  elements: {
    routes: one(routesKind, 'The routes'),
    script: optional(scriptKind, 'Runs once, and returns the key of the default route'),
    policy: optional(rewritePolicyKind, 'Changes each event before it is routed'),
    purgePolicy: optional(purgePolicyKind, 'Stops the appenders of idle routes'),
  },
  create({ name, routes, script, policy, purgePolicy }, context) {
    const table = new RouteTable(purgePolicy, (capacity) =>
      status.warn(
        `Appender "${name}" has ${capacity} routes open, and now closes those idle longest; no event is lost`,
        context.position(),
      ),
    );
    return new Routing(name, routes, script, policyOrWithholding(policy, context), table);
  },
});

class Routing implements Appender {
  readonly forwards = true;
  readonly #staticVariables: StaticVariables = new Map();
  #byKey: Map<string | undefined, Route> | undefined;

  constructor(
    private readonly name: string,
    private readonly routes: Routes,
    private readonly defaultScript: Script | undefined,
    private readonly policy: RewritePolicy | undefined,
    private readonly table: RouteTable,
  ) {}

  get pending(): number {
    return this.table.pending;
  }

  start(): void {
    this.table.start(this.name);
    this.#byKey ??= this.#index();
  }

  append(original: LogEvent): void {
    // `explain` uses a configuration without starting it, so the index may not exist yet.
    const byKey = (this.#byKey ??= this.#index());
    const event = applyPolicy(this.policy, original);
    const variables = event.trace ? new Map(this.#staticVariables) : this.#staticVariables;
    const key = this.routes.keyOf(event, variables) ?? byKey.get(undefined)?.key;
    const route = byKey.get(key) ?? byKey.get(undefined);
    event.trace?.note(describeChoice(key, route), route?.position);
    if (route === undefined) return;
    if (route.reference) return route.reference.deliver(event);

    const handle = event.trace ? this.#preview(key, route, event) : this.#appenderFor(key, route, event);
    if (!handle) throw new Error(`the route for ${JSON.stringify(key ?? null)} has no working appender`);
    handle.deliver(event);
  }

  flush(): Promise<void> {
    return this.table.flush();
  }

  stop(): Promise<void> {
    return this.table.stop();
  }

  #appenderFor(key: string | undefined, route: Route, event: LogEvent): AppenderHandle | undefined {
    return this.table.use(key) ?? this.table.open(key, (reopen) => route.build!(event, reopen));
  }

  /** Returns an appender for `explain`. One that is built but not started opens no file. */
  #preview(key: string | undefined, route: Route, event: LogEvent): AppenderHandle | undefined {
    return this.table.peek(key) ?? route.build!(event, false)?.handle;
  }

  /**
   * Maps keys to routes, with the default route under undefined. As in Log4j, a route with `ref` wins a duplicate key.
   */
  #index(): Map<string | undefined, Route> {
    const byKey = new Map<string | undefined, Route>();
    for (const route of this.routes.all) {
      const overrides = route.reference !== undefined && route.key !== undefined;
      if (route.reference && !route.reference.handle) continue;
      if (overrides || !byKey.has(route.key)) byKey.set(route.key, route);
    }
    const chosen = byKey.get(toKey(this.defaultScript?.run({ staticVariables: this.#staticVariables })));
    return chosen ? byKey.set(undefined, chosen) : byKey;
  }
}

function describeChoice(key: string | undefined, route: Route | undefined): string {
  const subject = key === undefined ? 'an event without a key' : `the key ${JSON.stringify(key)}`;
  if (!route) return `${subject} has no route, and there is no default route`;
  return `${subject} takes ${key !== undefined && route.key === key ? 'its own' : 'the default'} route`;
}
