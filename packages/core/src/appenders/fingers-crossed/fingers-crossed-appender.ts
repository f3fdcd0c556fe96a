import { ContextData, storage, withProvided, type RootScope } from '@decaflog/context';
import { contextText, entryText } from '../../events/context-text';
import type { LogEvent } from '../../events/log-event';
import type { Trace } from '../../explain/trace';
import type { Level } from '../../levels/level';
import { clearInterval, setInterval } from '../../platform/real-timers';
import type { PluginContext } from '../../plugins/plugin-context';
import type { AppenderReference } from '../appender-reference';
import type { LocationRelay } from '../requires-location';
import { DropReport } from './drop-report';
import type { Group } from './group';
import { GroupStore, type Limits } from './group-store';
import { mayReadCallSite } from './reads-call-site';
import { snapshotEvent } from './snapshot';
import { watchScopes } from './watch-scopes';

interface Settings extends Limits {
  readonly name: string;
  readonly passLevel: Level;
  readonly triggerLevel: Level;
  readonly key: string | undefined;
  readonly references: readonly AppenderReference[];
}

/** The appenders that have been started and not yet stopped, including those of a configuration that is being replaced. */
const running = new Set<FingersCrossedAppender>();

export class FingersCrossedAppender implements LocationRelay {
  readonly forwards = true;
  readonly relaysLocationTo: readonly AppenderReference[];
  readonly #settings: Settings;
  readonly #context: PluginContext;
  readonly #report: DropReport;
  #store: GroupStore;
  /** It is decided at the first event, because the references are not linked before that. */
  #withCallSite: boolean | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;
  #stopWatching: (() => void) | undefined;

  constructor(settings: Settings, context: PluginContext) {
    this.relaysLocationTo = settings.references;
    this.#settings = settings;
    this.#context = context;
    this.#report = new DropReport(settings.name, context.position());
    this.#store = new GroupStore(settings);
  }

  start(): void {
    const replaced = [...running].find((other) => this.#replaces(other));
    if (replaced) this.#takeOver(replaced);
    running.add(this);
    this.#stopWatching = watchScopes((isSource) => this.#onUncaught(isSource));
    this.#timer = setInterval(() => {
      this.#store.tick();
      this.#report.update(this.#store);
    }, 1000).unref();
  }

  stop(): void {
    running.delete(this);
    this.#stopWatching?.();
    clearInterval(this.#timer);
    this.#report.flush(this.#store);
    this.#store.clear();
  }

  append(event: LogEvent): void {
    const { passLevel, triggerLevel, key: keyName } = this.#settings;
    const triggers = event.level.intLevel <= triggerLevel.intLevel;
    if (!triggers && event.level.intLevel <= passLevel.intLevel) {
      event.trace?.note(`${event.level.name} is at least as severe as passLevel ${passLevel.name}, so it is not held`);
      return this.#forward(event);
    }
    const key = keyName === undefined ? undefined : contextText(event, keyName);
    const root = storage.getStore()?.root;
    if (event.trace) return this.#explain(event, event.trace, triggers, key, root);
    if (triggers) return this.#forwardAll([...this.#trigger(key, root), event]);
    const group = this.#store.find(key, root);
    if (group?.triggered) {
      this.#store.touch(group, root);
      return this.#forward(event);
    }
    const held = snapshotEvent(event, (this.#withCallSite ??= mayReadCallSite(this.relaysLocationTo)));
    // A supplier or a `toString` method may have logged an error while the event was being copied.
    if (this.#store.find(key, root)?.triggered) this.#forward(event);
    else this.#store.hold(key, root, held);
  }

  #trigger(key: string | undefined, root: RootScope | undefined): LogEvent[] {
    const { events, dropped } = this.#store.trigger(key, root);
    this.#report.missing += dropped;
    return events;
  }

  #forward(event: LogEvent): void {
    const references = this.relaysLocationTo;
    for (let index = 0; index < references.length; index++) references[index]!.deliver(event);
  }

  /** An appender with `ignoreExceptions="false"` may throw. That must not cost the events after the one that failed. */
  #forwardAll(events: readonly LogEvent[]): void {
    const failures: unknown[] = [];
    for (const event of events) {
      for (const reference of this.relaysLocationTo) {
        try {
          reference.deliver(event);
        } catch (thrown) {
          failures.push(thrown);
        }
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  #onUncaught(isSource: (root: RootScope) => boolean): void {
    const { key: keyName } = this.#settings;
    const scope = storage.getStore();
    const data = withProvided(scope?.data ?? ContextData.EMPTY, () => {});
    const ownKey = keyName === undefined ? undefined : entryText(data, keyName);
    // The key may be a field of a call or of a child logger. If the context lacks it, all keys of the scope are taken.
    const sources: Pick<Group, 'key' | 'root'>[] = this.#store.groups.filter(
      ({ key, root }) => (key === undefined || ownKey === undefined) && root !== undefined && isSource(root),
    );
    if (sources.length === 0 || scope?.root || ownKey !== undefined) sources.push({ key: ownKey, root: scope?.root });
    this.#forwardAll(sources.flatMap(({ key, root }) => this.#trigger(key, root)));
  }

  #explain(
    event: LogEvent,
    trace: Trace,
    triggers: boolean,
    key: string | undefined,
    root: RootScope | undefined,
  ): void {
    const { name, passLevel, triggerLevel, key: keyName } = this.#settings;
    const group = this.#store.find(key, root);
    const where = key !== undefined ? `with this ${keyName}` : root ? 'in this scope' : 'in the same scope';
    if (triggers) {
      const held = group?.count ? ` (now ${group.count})` : '';
      trace.note(
        `${event.level.name} reaches triggerLevel ${triggerLevel.name}, so the events held ${where}${held} are written first`,
      );
    } else if (group?.triggered) {
      trace.note(`an earlier event ${where} has reached triggerLevel ${triggerLevel.name}, so nothing is held`);
    } else {
      const label = `passLevel ${passLevel.name}`;
      const reason = `${event.level.name} is less severe, so it is written only if an event ${where} reaches ${triggerLevel.name}`;
      const position = this.#context.position('passLevel');
      return void trace.add({ kind: 'level', label, position, result: 'HOLD', reason, appender: name });
    }
    this.#forward(event);
  }

  /**
   * Whether `other` is this appender in the configuration before a reload. The name is not enough, because the routes
   * of a Routing appender can all use one name for appenders with different targets.
   */
  #replaces(other: FingersCrossedAppender): boolean {
    const identityOf = ({ name, key, references }: Settings): string =>
      JSON.stringify([name, key, references.map((reference) => reference.name)]);
    return (
      other.#context.configuration !== this.#context.configuration &&
      identityOf(other.#settings) === identityOf(this.#settings)
    );
  }

  /** Takes the held events, so that a request that is in progress during a reload loses none. */
  #takeOver(replaced: FingersCrossedAppender): void {
    running.delete(replaced);
    [this.#store, replaced.#store] = [replaced.#store, this.#store];
    this.#store.limits = this.#settings;
    // A fallback leads to an appender of the old configuration, which is about to stop.
    for (const group of this.#store.groups)
      for (let held = group.oldest; held; held = held.next) held.event.fallback = undefined;
  }
}
