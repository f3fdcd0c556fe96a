import type { AppenderHandle, AppenderReference, Hierarchy } from '@decaflog/core';
import { causeOf, status } from '@decaflog/core/status';
import type { BuiltElement } from '@decaflog/core/plugins';
import type { Settings } from '../elements/configuration';
import type { BuildContext } from './build-context';

export interface Content {
  /** The tree of built elements, for tools such as `check`. */
  readonly element: BuiltElement;
  readonly settings: Settings;
  readonly hierarchy: Hierarchy;
  readonly appenders: ReadonlyMap<string, AppenderHandle>;
  /** False if the root logger is the default one. */
  readonly hasRoot: boolean;
  /** The locations of its MonitorResource elements. */
  readonly monitored: readonly string[];
}

const isPending = (handle: AppenderHandle | undefined): boolean => (handle?.appender.pending ?? 0) > 0;
const hasQueue = (handle: AppenderHandle | undefined): boolean => isPending(handle) && !handle?.appender.forwards;

/** A built configuration, which runs between `start` and `stop`. */
export class Configuration {
  readonly #buildContext: BuildContext;
  /** For each appender that `stop` has stopped ahead of the others, how many events have come too late for it. */
  readonly #missed = new Map<AppenderHandle, number>();

  constructor(
    buildContext: BuildContext,
    readonly content: Content,
  ) {
    this.#buildContext = buildContext;
  }

  /** Every reference to an appender that the file makes. */
  get references(): readonly AppenderReference[] {
    return this.#buildContext.appenderRefs.references;
  }

  get lacksPlugins(): boolean {
    return this.#buildContext.lacksPlugins;
  }

  /** Whether any appender has pending events that can only be delivered asynchronously. */
  get busy(): boolean {
    return this.#buildContext.lifecycle.handles.some(isPending);
  }

  start(): void {
    this.#buildContext.start();
  }

  async flush(): Promise<void> {
    const { handles } = this.#buildContext.lifecycle;
    const waited = this.busy;
    await Promise.all(handles.map(flushAppender));
    // Meanwhile, a Failover may have passed events that a server rejected to its next appender, so flush again.
    if (waited) await Promise.all(handles.filter((handle) => !isPending(handle)).map(flushAppender));
  }

  /**
   * Stops the appenders that have pending events first. The others keep running until then, because a Failover may need
   * them, and during a shutdown they still take new events. `beforeClosing` is called when that wait is over.
   */
  async stop(beforeClosing?: () => void): Promise<void> {
    const { lifecycle } = this.#buildContext;
    // A forwarding appender, such as Routing, may contain files too, so it is only flushed for now.
    const forwarding = lifecycle.handles.filter((handle) => beforeClosing && isPending(handle) && !hasQueue(handle));
    // The loop repeats if another queue has received events meanwhile.
    for (let queues; (queues = lifecycle.handles.filter(hasQueue)).length + forwarding.length > 0;) {
      for (const handle of queues)
        handle.onMissed = () => this.#missed.set(handle, (this.#missed.get(handle) ?? 0) + 1);
      await Promise.all([lifecycle.stop(hasQueue), ...forwarding.splice(0).map(flushAppender)]);
    }
    beforeClosing?.();
    this.#reportMissed();
    await lifecycle.stop();
  }

  /** Stops synchronously, for process exit, when nothing can be awaited. */
  stopNow(): void {
    this.#reportMissed();
    void this.#buildContext.lifecycle.stop();
  }

  #reportMissed(): void {
    for (const [{ name, position }, count] of this.#missed)
      status.warn(`Appender "${name}" did not get ${count} of the events that were logged after shutdown()`, position);
    this.#missed.clear();
  }
}

async function flushAppender({ appender, name, position }: AppenderHandle): Promise<void> {
  try {
    await appender.flush?.();
  } catch (thrown) {
    status.error(`Appender "${name}" cannot flush: ${causeOf(thrown)}`, position);
  }
}
