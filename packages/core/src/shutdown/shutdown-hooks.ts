import { causeOf, status } from '../status/status-logger';
import { clearInterval, setImmediate, setInterval } from '../platform/real-timers';

/** One copy of decaflog, as the end of the process sees it. */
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

/** All that has work to do before the process ends. The failure of one never keeps the others from theirs. */
export class ShutdownHooks {
  readonly #members: ShutdownHook[] = [];
  readonly #buffers = new Set<Flushable>();
  readonly #unfinished = new Set<UnfinishedTask>();
  #scheduled = false;
  #writeThrough = 0;
  #state: 'running' | 'stopping' | 'stopped' = 'running';

  add(member: ShutdownHook): void {
    this.#members.push(member);
  }

  get wantSignals(): boolean {
    return this.#members.some((member) => member.wantsSignals());
  }

  get busy(): boolean {
    return this.#members.some((member) => reportingErrors(() => member.busy()));
  }

  hold(buffer: Flushable): void {
    if (this.#writeThrough > 0) return buffer.flushNow();
    this.#buffers.add(buffer);
    if (this.#scheduled) return;
    this.#scheduled = true;
    // Not unref'd: the loop would then wait for I/O first, for however long that takes.
    setImmediate(this.#endTurn);
  }

  forget(buffer: Flushable): void {
    this.#buffers.delete(buffer);
  }

  /** Flushes, and holds nothing back until the returned function is called. */
  writeThrough(): () => void {
    this.#writeThrough++;
    this.flush();
    return () => void this.#writeThrough--;
  }

  flush(): void {
    // A buffer that fails may hand its events to another, which this loop then reaches too.
    for (const buffer of this.#buffers) {
      this.#buffers.delete(buffer);
      reportingErrors(() => buffer.flushNow());
    }
  }

  /** Keeps the process alive meanwhile, since sockets and retry timers do not. */
  async drain(): Promise<void> {
    const keepAlive = setInterval(() => undefined, 60_000);
    await Promise.all(this.#members.map((member) => member.drain().catch(report)));
    clearInterval(keepAlive);
  }

  stopNow(): void {
    if (this.#state !== 'running') return;
    this.#state = 'stopping';
    this.writeThrough();
    for (const member of this.#members) reportingErrors(() => member.stopNow());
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

export function reportingErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return void report(error);
  }
}

function report(error: unknown): void {
  status.error(`The last of the logging could not be finished: ${causeOf(error)}`);
}
