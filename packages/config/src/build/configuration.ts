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

/** A built configuration, which runs between `start` and `stop`. */
export class Configuration {
  readonly #buildContext: BuildContext;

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
   * them.
   */
  async stop(): Promise<void> {
    const { lifecycle } = this.#buildContext;
    if (this.busy) await lifecycle.stop((handle) => isPending(handle) && !handle?.appender.forwards);
    await lifecycle.stop();
  }

  /** Stops synchronously, for process exit, when nothing can be awaited. */
  stopNow(): void {
    void this.#buildContext.lifecycle.stop();
  }
}

async function flushAppender({ appender, name, position }: AppenderHandle): Promise<void> {
  try {
    await appender.flush?.();
  } catch (thrown) {
    status.error(`Appender "${name}" cannot flush: ${causeOf(thrown)}`, position);
  }
}
