import { causeOf, status } from '../status/status-logger';
import { clearInterval, setImmediate, setInterval } from '../platform/real-timers';

/** The callbacks through which one copy of decaflog takes part in the shutdown. */
export interface ShutdownHook {
  wantsSignals(): boolean;
  stopNow(): void;
  drain(): Promise<void>;
  busy(): boolean;
}

export interface Flushable {
  flushNow(): void;
}

export interface UnfinishedTask {
  finishNow(): void;
}

/**
 * Everything that must run before the process ends: the hooks of each copy of decaflog, pending batches and unfinished
 * tasks. If one of them throws, the others still run. Other releases call these methods, so they cannot be renamed.
 */
export class ShutdownHooks {
  readonly #hooks: ShutdownHook[] = [];
  readonly #buffers = new Set<Flushable>();
  readonly #unfinished = new Set<UnfinishedTask>();
  #scheduled = false;
  #writeThrough = 0;
  #state: 'running' | 'stopping' | 'stopped' = 'running';

  add(hook: ShutdownHook): void {
    this.#hooks.push(hook);
  }

  get wantSignals(): boolean {
    return this.#hooks.some((hook) => hook.wantsSignals());
  }

  get busy(): boolean {
    return this.#hooks.some((hook) => reportingErrors(() => hook.busy()));
  }

  hold(buffer: Flushable): void {
    if (this.#writeThrough > 0) return buffer.flushNow();
    this.#buffers.add(buffer);
    if (this.#scheduled) return;
    this.#scheduled = true;
    // This is not unref'd, because the event loop would then wait for I/O first, which can take indefinitely long.
    setImmediate(this.#endTurn);
  }

  forget(buffer: Flushable): void {
    this.#buffers.delete(buffer);
  }

  /** Flushes all batches, and turns batching off until the returned function is called. */
  writeThrough(): () => void {
    this.#writeThrough++;
    this.flush();
    return () => void this.#writeThrough--;
  }

  flush(): void {
    // A buffer that fails may pass its events to another buffer. That one joins the set, so this loop flushes it too.
    for (const buffer of this.#buffers) {
      this.#buffers.delete(buffer);
      reportingErrors(() => buffer.flushNow());
    }
  }

  /** Waits for all queues to drain. A timer keeps the process alive meanwhile, since our sockets and retries do not. */
  async drain(): Promise<void> {
    const keepAlive = setInterval(() => undefined, 60_000);
    await Promise.all(this.#hooks.map((hook) => hook.drain().catch(report)));
    clearInterval(keepAlive);
  }

  stopNow(): void {
    if (this.#state !== 'running') return;
    this.#state = 'stopping';
    this.writeThrough();
    for (const hook of this.#hooks) reportingErrors(() => hook.stopNow());
    for (const task of this.#unfinished) reportingErrors(() => task.finishNow());
    this.#state = 'stopped';
  }

  finishAtEnd(task: UnfinishedTask): () => void {
    if (this.#state === 'stopped') reportingErrors(() => task.finishNow());
    else this.#unfinished.add(task);
    return () => void this.#unfinished.delete(task);
  }

  readonly #endTurn = (): void => {
    this.flush();
    this.#scheduled = false;
  };
}

export function reportingErrors<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    return void report(error);
  }
}

function report(error: unknown): void {
  status.error(`The last of the logging could not be finished: ${causeOf(error)}`);
}
