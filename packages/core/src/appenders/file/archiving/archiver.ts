import path from 'node:path';
import { finishAtEnd } from '../../../shutdown/shutdown';
import { fs } from '../../../platform/file-system';
import { hasCode } from '../../../platform/error-code';
import { causeOf, status } from '../../../status/status-logger';
import type { ArchiveNames } from '../rolling/archive-names';
import { reportStall } from '../locking/report-stall';
import type { RollingPlan } from '../rolling/rolling-plan';
import type { OtherLogs } from '../strategies/other-logs';
import { STALL_SECONDS } from '../locking/locks';
import type { LockEntries, PendingArchive } from '../locking/lock-entries';
import type { LockDirectory } from '../locking/lock-directory';
import { plainHolder } from '../locking/plain-holds';
import { archiveRolledFile, type Job } from './archive-rolled-file';
import { Task, type Work } from './work';

/** With more rolled files than this waiting, each further rollover blocks until one is archived, as in Log4j. */
const MAX_BACKLOG = 16;
const RETRY_SECONDS = 1;
/** At the end there is no later try, and two writers that came at the same moment have both stepped back. */
const LAST_WAIT_MILLIS = 100;

/** A ticket that can be worked on. */
interface Ready extends Pick<Job, 'hasRolled'> {
  readonly ticket: PendingArchive;
}

/** Works off the tickets of a rolling file, whoever issued them. One writer does so at a time. */
export class Archiver {
  /** Log4j archives empty files only once an OnStartupTriggeringPolicy with `minSize="0"` has fired. */
  keepEmpty = false;
  /** Whether tickets were left when it last looked. */
  pending = false;
  readonly #board: LockDirectory;
  readonly #plan: () => RollingPlan;
  readonly #others: OtherLogs;
  /** A lookup in the pattern may give another answer later, so our own rollovers are named as they happen. */
  #own = new Map<string, { names: ArchiveNames; rolledAt: number }>();
  #heldSince = new Map<string, { since: number; isReported: boolean }>();
  #task: Task | undefined;
  #idle: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;
  #finished = 0;
  #retryAt = 0;
  #closing = false;
  #complaints = 0;
  #quiet = false;

  constructor(board: LockDirectory, plan: () => RollingPlan, others: OtherLogs) {
    this.#board = board;
    this.#plan = plan;
    this.#others = others;
  }

  remember(ticket: PendingArchive, names: ArchiveNames, rolledAt: number): void {
    this.#own.set(ticket.name, { names, rolledAt });
  }

  /** Starts on what is ready. A small file is archived before this returns. Never throws. */
  kick(): void {
    const running = this.#task;
    if (running === undefined) return this.#start();
    const finished = this.#finished;
    running.push();
    try {
      if (this.#board.read().tickets.length > MAX_BACKLOG) running.hurry(() => this.#finished > finished);
    } catch {
      // The running task meets the same failure, and reports it.
    }
  }

  /** Resolves once the work in hand is done. */
  idle(): Promise<void> | undefined {
    return this.#idle;
  }

  /** Does what no other writer will. Call it once this writer's file is closed. */
  close(): Promise<void> | undefined {
    this.#closing = true;
    this.#retryAt = 0;
    if (this.#task === undefined) this.#start();
    return this.#idle;
  }

  #start(): void {
    if (process.uptime() < this.#retryAt) return;
    const { locks } = this.#board;
    let isLocked = false;
    const mayResume = (): boolean => {
      locks.resume();
      this.#board.renew(Date.now());
      return !isLocked || locks.owns('archive');
    };
    const task = (this.#task = new Task(
      this.#work(() => (isLocked = true)),
      mayResume,
      () => this.#done(),
      () => locks.pause(),
    ));
    task.push();
    if (task.done) return;
    let withdraw: (() => void) | undefined = undefined;
    this.#idle = new Promise((resolve) => {
      this.#onIdle = () => resolve(withdraw?.());
    });
    withdraw = finishAtEnd({ finishNow: () => task.hurry() });
  }

  #done(): void {
    this.#onIdle?.();
    this.#task = this.#idle = this.#onIdle = undefined;
    if (this.#closing) this.#board.tidy();
  }

  *#work(onLocked: () => void): Work {
    const board = this.#board;
    try {
      // Looking again after unlocking catches a ticket whose writer found the lock taken, and left.
      while (this.#next() && board.locks.take('archive', this.#closing ? LAST_WAIT_MILLIS : 0)) {
        onLocked();
        try {
          for (let done = 0, ready; done < MAX_BACKLOG && (ready = this.#next()); done++) yield* this.#redeem(ready);
        } finally {
          board.locks.release('archive');
        }
        // Writers that stay could keep us from ever ending, and will do the rest themselves.
        if (this.#closing && board.hasPeers()) return;
      }
    } catch (error) {
      this.pending = true;
      this.#retryAt = process.uptime() + RETRY_SECONDS;
      this.#complain('A rolled file cannot be archived yet, and waits beside the log', error);
    }
  }

  *#redeem({ ticket, hasRolled }: Ready): Work {
    const plan = this.#plan();
    const job: Job = {
      plan,
      rolled: this.#board.rolledPath(ticket),
      hasRolled,
      others: this.#others,
      packed: this.#board.packedPath(ticket),
      index: ticket.index,
      keepEmpty: this.keepEmpty,
      ...(this.#own.get(ticket.name) ?? { names: plan.pattern.at(ticket.time), rolledAt: Date.now() }),
    };
    const complaints = this.#complaints;
    yield* archiveRolledFile(job, this.#complain);
    this.#board.removeTicket(ticket);
    // A writer that was stopped between its ticket and its rename may have gone on meanwhile.
    if (!hasRolled) this.#board.restoreTicket(ticket);
    this.#own.delete(ticket.name);
    this.#finished++;
    if (complaints === this.#complaints) this.#quiet = false;
    yield;
  }

  /** The oldest ticket whose file nobody can append to any more. A writer that hangs delays the later ones only so long. */
  #next(): Ready | undefined {
    const { tickets } = this.#board.read();
    this.pending = tickets.length > 0;
    const names = new Set(tickets.map((ticket) => ticket.name));
    for (const known of [this.#own, this.#heldSince])
      for (const name of known.keys()) if (!names.has(name)) known.delete(name);
    for (const ticket of tickets) {
      const { hasRolled, waitsFor } = this.#inspect(ticket);
      if (waitsFor === undefined) return { ticket, hasRolled };
      const held = this.#heldSince.get(ticket.name) ?? { since: process.uptime(), isReported: false };
      this.#heldSince.set(ticket.name, held);
      if (process.uptime() - held.since < STALL_SECONDS) return undefined;
      if (hasRolled && !held.isReported) {
        held.isReported = true;
        reportStall(this.#plan(), 'hold', waitsFor, false);
      }
    }
    return undefined;
  }

  /** `waitsFor` is a writer that may still append to the ticket's file, or is about to rename it. */
  #inspect(ticket: PendingArchive): { hasRolled: boolean; waitsFor: string | undefined } {
    const board = this.#board;
    const rolled = board.rolledPath(ticket);
    const stats = fs.lstatSync(rolled, { bigint: true, throwIfNoEntry: false });
    // Read after the file was seen renamed: a writer that posts its claim later finds the file gone, and moves on.
    const notes: LockEntries = board.read();
    if (stats) {
      const holder = board.claimant(notes, 'hold', String(stats.ino)) ?? plainHolder(path.dirname(rolled), stats.ino);
      return { hasRolled: true, waitsFor: holder };
    }
    const roller = board.claimant(notes, 'lock', 'roll');
    if (roller === undefined && fs.existsSync(rolled)) return this.#inspect(ticket);
    return { hasRolled: false, waitsFor: roller };
  }

  /** One message, and no more until a rollover has gone well. */
  readonly #complain = (what: string, cause: unknown): void => {
    this.#complaints++;
    if (this.#quiet) return;
    this.#quiet = true;
    const { name, position } = this.#plan();
    // Node's message under `--permission` does not say what was refused.
    const denied = hasCode(cause, 'ERR_ACCESS_DENIED') ? (cause as { resource?: string }).resource : undefined;
    const mend = denied ? ` (${denied} needs a grant)` : '';
    status.error(`Appender "${name}": ${what}: ${causeOf(cause)}${mend}`, position);
  };
}
