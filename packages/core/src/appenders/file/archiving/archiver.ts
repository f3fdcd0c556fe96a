import { finishAtEnd } from '../../../endings/endings';
import { fs } from '../../../environment/file-system';
import { causeOf, status } from '../../../status/status-logger';
import type { ArchiveNames } from '../rolling/archive-names';
import type { RollingPlan } from '../rolling/rolling-plan';
import type { Notes, Ticket } from '../writers/notes';
import type { NoticeBoard } from '../writers/notice-board';
import { archiveRolledFile, type Job } from './archive-rolled-file';
import { Task, type Work } from './work';

/** With more rolled files than this waiting, each further rollover blocks until one is archived, as in Log4j. */
const MAX_BACKLOG = 16;
/** Archives are made in order, unless a writer that hangs has kept the oldest file open for this long. */
const PATIENCE_SECONDS = 10;
const RETRY_SECONDS = 1;
/** At the end there is no later try, and two writers that came at the same moment have both stepped back. */
const LAST_WAIT_MILLIS = 100;

/** Works off the tickets of a rolling file, whoever issued them. One writer does so at a time. */
export class Archiver {
  /** Log4j archives empty files only once an OnStartupTriggeringPolicy with `minSize="0"` has fired. */
  keepEmpty = false;
  /** Whether tickets were left when it last looked. */
  pending = false;
  readonly #board: NoticeBoard;
  readonly #plan: () => RollingPlan;
  /** A lookup in the pattern may give another answer later, so our own rollovers are named as they happen. */
  #own = new Map<string, { names: ArchiveNames; rolledAt: number }>();
  #heldSince = new Map<string, number>();
  #task: Task | undefined;
  #idle: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;
  #finished = 0;
  #retryAt = 0;
  #closing = false;
  #complaints = 0;
  #quiet = false;

  constructor(board: NoticeBoard, plan: () => RollingPlan) {
    this.#board = board;
    this.#plan = plan;
  }

  remember(ticket: Ticket, names: ArchiveNames, rolledAt: number): void {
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
    let started = false;
    const mayResume = (): boolean => {
      this.#board.renew(Date.now());
      return !started || this.#board.owns('archive');
    };
    const task = (this.#task = new Task(
      this.#work(() => (started = true)),
      mayResume,
      () => this.#done(),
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
      while (this.#next() && board.lock('archive', this.#closing ? LAST_WAIT_MILLIS : 0)) {
        onLocked();
        try {
          for (let done = 0, ticket; done < MAX_BACKLOG && (ticket = this.#next()); done++) yield* this.#redeem(ticket);
        } finally {
          board.unlock('archive');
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

  *#redeem(ticket: Ticket): Work {
    const plan = this.#plan();
    const job: Job = {
      plan,
      rolled: this.#board.rolledPath(ticket),
      packed: this.#board.packedPath(ticket),
      index: ticket.index,
      keepEmpty: this.keepEmpty,
      ...(this.#own.get(ticket.name) ?? { names: plan.pattern.at(ticket.time), rolledAt: Date.now() }),
    };
    const complaints = this.#complaints;
    yield* archiveRolledFile(job, this.#complain);
    this.#board.removeTicket(ticket);
    this.#own.delete(ticket.name);
    this.#finished++;
    if (complaints === this.#complaints) this.#quiet = false;
    yield;
  }

  /** The oldest ticket whose file nobody can append to any more. */
  #next(): Ticket | undefined {
    const { tickets } = this.#board.read();
    this.pending = tickets.length > 0;
    const names = new Set(tickets.map((ticket) => ticket.name));
    for (const known of [this.#own, this.#heldSince])
      for (const name of known.keys()) if (!names.has(name)) known.delete(name);
    for (const ticket of tickets) {
      if (this.#isReady(ticket)) return ticket;
      const since = this.#heldSince.get(ticket.name) ?? process.uptime();
      this.#heldSince.set(ticket.name, since);
      if (process.uptime() - since < PATIENCE_SECONDS) return undefined;
    }
    return undefined;
  }

  #isReady(ticket: Ticket): boolean {
    const board = this.#board;
    const rolled = board.rolledPath(ticket);
    const stats = fs.lstatSync(rolled, { bigint: true, throwIfNoEntry: false });
    // Read after the file was seen renamed: a writer that posts its claim later finds the file gone, and moves on.
    const notes: Notes = board.read();
    if (stats) return !board.isClaimed(notes, 'hold', String(stats.ino));
    return !board.isClaimed(notes, 'lock', 'roll') && !fs.existsSync(rolled);
  }

  /** One message, and no more until a rollover has gone well. */
  readonly #complain = (what: string, cause: unknown): void => {
    this.#complaints++;
    if (this.#quiet) return;
    this.#quiet = true;
    const { name, position } = this.#plan();
    status.error(`Appender "${name}": ${what}: ${causeOf(cause)}`, position);
  };
}
