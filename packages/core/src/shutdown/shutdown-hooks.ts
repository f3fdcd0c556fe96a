import { causeOf, status } from '../status/status-logger';
import { clearInterval, setImmediate, setInterval } from '../platform/real-timers';

/** One copy of decaflog, as the end of the process sees it. */
export interface ShutdownHook {
  wantsSignals(): boolean;
  stopNow(): void;
  drain(): Promise<void>;
  busy(): boolean;
}

export interface Holder {
  flushNow(): void;
}

export interface Work {
  finishNow(): void;
}

/** All that has work to do before the process ends. The failure of one never keeps the others from theirs. */
export class ShutdownHooks {
  readonly #members: ShutdownHook[] = [];
  readonly #holders = new Set<Holder>();
  readonly #unfinished = new Set<Work>();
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
    return this.#members.some((member) => attempt(() => member.busy()));
  }

  hold(holder: Holder): void {
    if (this.#writeThrough > 0) return holder.flushNow();
    this.#holders.add(holder);
    if (this.#scheduled) return;
    this.#scheduled = true;
    // Not unref'd: the loop would then wait for I/O first, for however long that takes.
    setImmediate(this.#endTurn);
  }

  forget(holder: Holder): void {
    this.#holders.delete(holder);
  }

  /** Flushes, and holds nothing back until the returned function is called. */
  writeThrough(): () => void {
    this.#writeThrough++;
    this.flush();
    return () => void this.#writeThrough--;
  }

  flush(): void {
    // A holder that fails may hand its events to another, which this loop then reaches too.
    for (const holder of this.#holders) {
      this.#holders.delete(holder);
      attempt(() => holder.flushNow());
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
    for (const member of this.#members) attempt(() => member.stopNow());
    for (const work of this.#unfinished) attempt(() => work.finishNow());
    this.#state = 'stopped';
  }

  finishAtEnd(work: Work): () => void {
    if (this.#state === 'stopped') attempt(() => work.finishNow());
    else this.#unfinished.add(work);
    return () => void this.#unfinished.delete(work);
  }

  readonly #endTurn = (): void => {
    this.flush();
    this.#scheduled = false;
  };
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return void report(error);
  }
}

function report(error: unknown): void {
  status.error(`The last of the logging could not be finished: ${causeOf(error)}`);
}
