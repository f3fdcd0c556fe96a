import type { AppenderHandle, AppenderReference, Hierarchy } from '@decaflog/core';
import { causeOf, status } from '@decaflog/core/status';
import type { BuiltElement } from '@decaflog/core/plugins';
import type { Settings } from '../elements/configuration';
import type { BuildContext } from './build-context';

export interface Content {
  /** The whole file with what was made of it, for tools. */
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
  readonly #site: BuildContext;

  constructor(
    site: BuildContext,
    readonly content: Content,
  ) {
    this.#site = site;
  }

  /** Every reference to an appender that the file makes. */
  get references(): readonly AppenderReference[] {
    return this.#site.links.references;
  }

  get lacksPlugins(): boolean {
    return this.#site.lacksPlugins;
  }

  /** Whether an appender holds events that only waiting can deliver. */
  get busy(): boolean {
    return this.#site.parts.handles.some(isPending);
  }

  start(): void {
    this.#site.start();
  }

  async flush(): Promise<void> {
    const { handles } = this.#site.parts;
    const waited = this.busy;
    await Promise.all(handles.map(flushAppender));
    // What a peer refused may have gone to a Failover's next appender meanwhile.
    if (waited) await Promise.all(handles.filter((handle) => !isPending(handle)).map(flushAppender));
  }

  /** Stops at once unless it is busy. Then the other appenders run on until that ends, since Failover may need them. */
  async stop(): Promise<void> {
    const { parts } = this.#site;
    if (this.busy) await parts.stop((handle) => isPending(handle) && !handle?.appender.forwards);
    await parts.stop();
  }

  /** For the end of the process, where nothing can be awaited. */
  stopNow(): void {
    void this.#site.parts.stop();
  }
}

async function flushAppender({ appender, name, position }: AppenderHandle): Promise<void> {
  try {
    await appender.flush?.();
  } catch (thrown) {
    status.error(`Appender "${name}" cannot flush: ${causeOf(thrown)}`, position);
  }
}
