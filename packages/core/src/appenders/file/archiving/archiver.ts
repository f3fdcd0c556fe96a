import path from 'node:path';
import { finishAtEnd } from '../../../shutdown/shutdown';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { causeOf, status } from '../../../status/status-logger';
import { reportStall } from '../locking/report-stall';
import type { RollingPlan } from '../rolling/rolling-plan';
import type { OtherLogs } from '../strategies/other-logs';
import { STALL_SECONDS } from '../locking/locks';
import type { LockEntries, PendingArchive } from '../locking/lock-entries';
import type { LockDirectory } from '../locking/lock-directory';
import { plainHolder } from '../locking/plain-holds';
import { archiveRolledFile, type Job } from './archive-rolled-file';
import { Task, type Work } from './work';

/** If more rolled files than this are waiting, each further rollover blocks until one is archived, as in Log4j. */
const MAX_PENDING = 16;
const RETRY_SECONDS = 1;
/**
 * At shutdown there is no later retry, so we wait for the lock: two writers that ask at the same moment may both back
 * off.
 */
const LAST_WAIT_MILLIS = 100;

/** What only the writer that performed a rollover knows about it. */
type OwnRollover = Pick<Job, 'names' | 'prunable' | 'rolledAt'>;

/** A pending archive that no writer is blocking any more. */
interface Ready extends Pick<Job, 'hasRolled'> {
  readonly pending: PendingArchive;
}

/**
 * Turns the rolled files of one log into archives, oldest first, whichever writer rolled them. Only the writer that has
 * the archive lock does so.
 *
 * A rolled file must not be touched while a live writer has a hold on it, because that writer may still append. Its
 * lock entry is removed only when all the work is done, so any writer can finish what a crashed one began. See
 * docs/internals/rolling.md.
 */
export class Archiver {
  /** Log4j archives empty files only once an OnStartupTriggeringPolicy with `minSize="0"` has fired. */
  keepEmpty = false;
  /** Whether there were pending archives when the lock directory was last read. */
  hasPending = false;
  readonly #lockDirectory: LockDirectory;
  readonly #plan: () => RollingPlan;
  readonly #others: OtherLogs;
  /**
   * The names for this writer's own rollovers. They are fixed at the rollover, because a lookup may give another value
   * later.
   */
  #own = new Map<string, OwnRollover>();
  /** For each pending archive that another writer is blocking, when this writer first saw that. */
  #blockedSince = new Map<string, { since: number; isReported: boolean }>();
  #task: Task | undefined;
  #idle: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;
  #finished = 0;
  #retryAt = 0;
  #closing = false;
  #failures = 0;
  #quiet = false;

  constructor(lockDirectory: LockDirectory, plan: () => RollingPlan, others: OtherLogs) {
    this.#lockDirectory = lockDirectory;
    this.#plan = plan;
    this.#others = others;
  }

  remember(pending: PendingArchive, rollover: OwnRollover): void {
    this.#own.set(pending.name, rollover);
  }

  /**
   * Starts or continues to archive the files that are ready. A small file is archived before this returns. Never
   * throws.
   */
  run(): void {
    const running = this.#task;
    if (running === undefined) return this.#start();
    const finished = this.#finished;
    running.runSlice();
    try {
      if (this.#lockDirectory.read().pendingArchives.length > MAX_PENDING)
        running.runBlocking(() => this.#finished > finished);
    } catch {
      // The running task meets the same failure, and reports it.
    }
  }

  /** Resolves when the running task is done. Returns undefined if there is none. */
  idle(): Promise<void> | undefined {
    return this.#idle;
  }

  /** Archives the files that no other writer is left to archive. Call it after this writer has closed its file. */
  close(): Promise<void> | undefined {
    this.#closing = true;
    this.#retryAt = 0;
    if (this.#task === undefined) this.#start();
    return this.#idle;
  }

  #start(): void {
    if (process.uptime() < this.#retryAt) return;
    const { locks } = this.#lockDirectory;
    let isLocked = false;
    const mayResume = (): boolean => {
      locks.resume();
      this.#lockDirectory.renew(Date.now());
      return !isLocked || locks.owns('archive');
    };
    const task = (this.#task = new Task(
      this.#work(() => (isLocked = true)),
      mayResume,
      () => this.#done(),
      () => locks.pause(),
    ));
    task.runSlice();
    if (task.done) return;
    let cancel: (() => void) | undefined = undefined;
    this.#idle = new Promise((resolve) => {
      this.#onIdle = () => resolve(cancel?.());
    });
    cancel = finishAtEnd({ finishNow: () => task.runBlocking() });
  }

  #done(): void {
    this.#onIdle?.();
    this.#task = this.#idle = this.#onIdle = undefined;
    if (this.#closing) this.#lockDirectory.cleanUp();
  }

  *#work(onLocked: () => void): Work {
    const lockDirectory = this.#lockDirectory;
    try {
      // Checking again after unlocking finds an entry whose writer saw that the lock was taken and then exited.
      while (this.#next() && lockDirectory.locks.take('archive', this.#closing ? LAST_WAIT_MILLIS : 0)) {
        onLocked();
        try {
          for (let done = 0, ready; done < MAX_PENDING && (ready = this.#next()); done++) yield* this.#archive(ready);
        } finally {
          lockDirectory.locks.release('archive');
        }
        // The remaining writers could keep adding work and delay our shutdown forever. They will do the rest
        // themselves.
        if (this.#closing && lockDirectory.hasPeers()) return;
      }
    } catch (error) {
      this.hasPending = true;
      this.#retryAt = process.uptime() + RETRY_SECONDS;
      this.#reportOnce('A rolled file cannot be archived yet, and waits beside the log', error);
    }
  }

  *#archive({ pending, hasRolled }: Ready): Work {
    const plan = this.#plan();
    const job: Job = {
      plan,
      rolled: this.#lockDirectory.rolledPath(pending),
      hasRolled,
      others: this.#others,
      packed: this.#lockDirectory.packedPath(pending),
      index: pending.index,
      keepEmpty: this.keepEmpty,
      ...(this.#own.get(pending.name) ?? { names: plan.pattern.at(pending.time), rolledAt: Date.now() }),
    };
    const failures = this.#failures;
    yield* archiveRolledFile(job, this.#reportOnce);
    this.#lockDirectory.removePendingArchive(pending);
    // A writer that was paused between creating the entry and renaming the file may have renamed it by now.
    if (!hasRolled) this.#lockDirectory.restorePendingArchive(pending);
    this.#own.delete(pending.name);
    this.#finished++;
    if (failures === this.#failures) this.#quiet = false;
    yield;
  }

  /**
   * Returns the oldest pending archive whose file nobody can append to any more. A writer that hangs delays the later
   * archives for at most STALL_SECONDS.
   */
  #next(): Ready | undefined {
    const { pendingArchives } = this.#lockDirectory.read();
    this.hasPending = pendingArchives.length > 0;
    const names = new Set(pendingArchives.map((pending) => pending.name));
    for (const known of [this.#own, this.#blockedSince])
      for (const name of known.keys()) if (!names.has(name)) known.delete(name);
    for (const pending of pendingArchives) {
      const { hasRolled, waitsFor } = this.#inspect(pending);
      if (waitsFor === undefined) return { pending, hasRolled };
      const blocked = this.#blockedSince.get(pending.name) ?? { since: process.uptime(), isReported: false };
      this.#blockedSince.set(pending.name, blocked);
      if (process.uptime() - blocked.since < STALL_SECONDS) return undefined;
      if (hasRolled && !blocked.isReported) {
        blocked.isReported = true;
        reportStall(this.#plan(), 'hold', waitsFor, false);
      }
    }
    return undefined;
  }

  /**
   * In the result, `waitsFor` is a writer that may still append to the rolled file, or is about to rename the log to
   * it.
   */
  #inspect(pending: PendingArchive): { hasRolled: boolean; waitsFor: string | undefined } {
    const lockDirectory = this.#lockDirectory;
    const rolled = lockDirectory.rolledPath(pending);
    const stats = fs.lstatSync(rolled, { bigint: true, throwIfNoEntry: false });
    // The holds must be read after the file was seen renamed. A writer that creates its hold later than that finds that
    // the path has changed, and opens the new file without writing to this one.
    const entries: LockEntries = lockDirectory.read();
    if (stats) {
      const holder =
        lockDirectory.claimant(entries, 'hold', String(stats.ino)) ?? plainHolder(path.dirname(rolled), stats.ino);
      return { hasRolled: true, waitsFor: holder };
    }
    const roller = lockDirectory.claimant(entries, 'lock', 'roll');
    if (roller === undefined && fs.existsSync(rolled)) return this.#inspect(pending);
    return { hasRolled: false, waitsFor: roller };
  }

  /** Reports a failure, and then stays quiet until a file has been archived without any. */
  readonly #reportOnce = (what: string, cause: unknown): void => {
    this.#failures++;
    if (this.#quiet) return;
    this.#quiet = true;
    const { name, position } = this.#plan();
    // Node's message under `--permission` does not say what was refused.
    const denied = hasCode(cause, 'ERR_ACCESS_DENIED') ? (cause as { resource?: string }).resource : undefined;
    const advice = denied ? ` (${denied} needs a grant)` : '';
    status.error(`Appender "${name}": ${what}: ${causeOf(cause)}${advice}`, position);
  };
}
