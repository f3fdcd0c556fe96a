import { fs } from '../../../platform/file-system';
import type { FileSink } from '../../../sinks/file-sink';
import { isSpecial, type OpenFile } from '../../../sinks/open-file';
import type { Turns, Writers } from '../../../sinks/writers';
import { Outage } from '../../../status/outage';
import { clearInterval, setInterval } from '../../../platform/real-timers';
import { Archiver } from '../archiving/archiver';
import type { Rollover, Trigger, WatchedFile } from '../policies/triggering-policy';
import { OtherLogs } from '../strategies/other-logs';
import { BoardTurns } from '../locking/board-turns';
import type { PendingArchive } from '../locking/lock-entries';
import { LOCK_WAIT_MILLIS, type LockDirectory } from '../locking/lock-directory';
import { spareFromEmptying } from '../locking/spare-from-emptying';
import { directFile, namedFile, type ActiveFile, type Retirement } from './active-file';
import { begunAt } from './begun-at';
import type { Calendar } from '../../../time/periods';
import { reportStall } from '../locking/report-stall';
import type { RollingPlan } from './rolling-plan';

const RETRY_SECONDS = 1;
/** How soon a writer that is idle lets go of a file that another has rolled. */
const IDLE_CHECK_MILLIS = 1000;
const MAX_OPEN_TRIES = 10;

/**
 * Rolls one file, together with whoever else writes it. A rollover only renames the file and opens the next;
 * the Archiver does the rest once every writer has moved on.
 */
export class Roller implements Writers, WatchedFile {
  periodTime: number | undefined;
  readonly archiver: Archiver;
  readonly turns: Turns | undefined;
  readonly #others: OtherLogs;
  readonly #sink: FileSink;
  readonly #board: LockDirectory;
  readonly #outage: Outage;
  readonly #timer: NodeJS.Timeout;
  /** Of all appenders on this file, also the outgoing ones during a reload. As in Log4j, the latest counts. */
  readonly #plans: RollingPlan[] = [];
  #plan: RollingPlan;
  #active: ActiveFile;
  #triggers: Trigger[] = [];
  #begunAt: number | undefined;
  #fresh = true;
  #rolling = false;
  #hasMoved = false;
  #retryAt = 0;
  /** The second in which a rollover led to the same file. In the next, the pattern may give another name. */
  #futileSecond = NaN;

  constructor(sink: FileSink, board: LockDirectory, plan: RollingPlan) {
    this.#sink = sink;
    this.#board = board;
    this.#plan = plan;
    this.#others = new OtherLogs(board, () => this.#plan, sink.path);
    this.turns = isSpecial(sink.path) ? undefined : new BoardTurns(board);
    board.locks.onStall = (...stall) => reportStall(this.#plan, ...stall);
    this.#active = this.#activeFileOf(plan);
    this.#outage = new Outage(`The rollover of appender "${plan.name}"`, plan.position);
    this.archiver = new Archiver(board, () => this.#plan, this.#others);
    this.#timer = setInterval(() => this.#tick(), IDLE_CHECK_MILLIS).unref();
    sink.rotation = this;
  }

  /** Puts a plan in force. Unless `eager`, a file that does not exist yet is left to the first event. */
  adopt(plan: RollingPlan, eager: boolean): void {
    this.#plans.push(plan);
    this.#enforce(plan, eager);
    this.#fresh = false;
  }

  /** Resolves, if the plan was the last, once the archives are made. */
  drop(plan: RollingPlan): Promise<void> | undefined {
    this.#plans.splice(this.#plans.indexOf(plan), 1);
    const latest = this.#plans.at(-1);
    if (latest) return void (latest !== this.#plan && this.#enforce(latest, false));
    this.#stopTriggers();
    clearInterval(this.#timer);
    this.#outage.close();
    this.#sink.rotation = undefined;
    this.#board.hold(undefined);
    return this.archiver.close();
  }

  /** Rolls the file if that is due before an event of this time. */
  beforeEvent(now: number): void {
    // A failure to open shows again in the write, which reports it.
    if (this.#sink.file === undefined && !this.#tryOpen()) return;
    if (this.#due(now) !== undefined) this.#roll(() => this.#due(now), now);
    if (this.#hasMoved) this.#archive();
  }

  get calendar(): Calendar | undefined {
    return this.#plan.pattern.calendar;
  }

  get begunAt(): number {
    return this.#begunAt ?? Date.now();
  }

  isFresh(): boolean {
    const isNew = this.#plan.datedBy === 'change' && this.#sink.file?.created === true;
    return this.#fresh && !isNew && !this.isShared();
  }

  exceeds(bytes: number): boolean {
    return this.#sink.exceeds(bytes);
  }

  checkEvery(bytes: number): void {
    this.#sink.checkEveryBytes = Math.min(this.#sink.checkEveryBytes, bytes);
  }

  rollIf(due: () => Rollover | undefined): void {
    if (this.#sink.file === undefined && !(this.#exists() && this.#tryOpen())) return;
    if (due() !== undefined && this.#roll(due, Date.now())) this.#restartTriggers();
    if (!this.#board.inRollLock) this.#archive();
  }

  isShared(): boolean {
    return this.#board.hasPeers();
  }

  mustSpare(file: OpenFile): boolean {
    if (!file.regular || file.size === 0) return this.isShared();
    return spareFromEmptying(file, this.#sink.users[0]!, this.#board.writer, this.#board.peers()[0]);
  }

  checking(now: number): void {
    this.#board.renew(now);
  }

  open(open: (path: string) => OpenFile): OpenFile {
    const find = (): OpenFile => {
      for (let tries = 1; ; tries++) {
        const file = open(this.#active.locate());
        if (file.regular) this.#board.holdNext(file.inode);
        // If it was rolled before our claim stood, it may be compressed at any moment.
        if (file.isCurrent() || tries === MAX_OPEN_TRIES) return file;
        file.close();
      }
    };
    return this.#plan.strategy.direct ? this.#withLockIfFree(find) : find();
  }

  moved(file: OpenFile | undefined, notBefore: number): void {
    this.#hasMoved = true;
    this.#retryAt = 0;
    this.#board.hold(file?.regular ? file.inode : undefined);
    const now = Date.now();
    const replacesOne = this.#begunAt !== undefined;
    // A file that follows ours was begun after ours was last seen in place, however its own times read.
    const earliest = replacesOne ? Math.min(notBefore, now) : 0;
    this.#begunAt = file && Math.max(begunAt(file, replacesOne ? 'creation' : this.#plan.datedBy, now), earliest);
    if (file && !this.#rolling) this.#restartTriggers();
  }

  #enforce(plan: RollingPlan, eager: boolean): void {
    this.#stopTriggers();
    // A File appender may have opened the file, and so nobody has claimed it.
    const mustReopen =
      this.#sink.file !== undefined && (this.#fresh || plan.strategy.direct !== this.#plan.strategy.direct);
    // Without a `fileName`, only the old one knows which file is open.
    if (!plan.strategy.direct || !this.#plan.strategy.direct) this.#active = this.#activeFileOf(plan);
    this.#plan = plan;
    this.periodTime = undefined;
    const begin = (opens: boolean): void => {
      try {
        if (mustReopen) this.#sink.reopen();
        else if (opens) this.#sink.check();
      } catch (error) {
        this.#sink.lose(error, 0);
      }
      this.#triggers = plan.policy.watch(this);
      this.#restartTriggers();
    };
    // Of writers that start together, one must be the first: it alone may empty the file or roll it on startup.
    if (eager || this.#exists()) this.#withLockIfFree(() => begin(true));
    else begin(false);
    this.#archive();
  }

  #activeFileOf(plan: RollingPlan): ActiveFile {
    return plan.strategy.direct
      ? directFile(plan.strategy, plan.pattern, this.#others, this.#board)
      : namedFile(this.#sink.path, plan);
  }

  #due(now: number): Rollover | undefined {
    const triggers = this.#triggers;
    for (let index = 0; index < triggers.length; index++) {
      const rollover = triggers[index]!.due?.(now);
      if (rollover !== undefined) return rollover;
    }
    return undefined;
  }

  #roll(due: () => Rollover | undefined, now: number): boolean {
    if (this.#rolling || process.uptime() < this.#retryAt || this.#sink.file?.regular !== true) return false;
    if (Math.floor(now / 1000) === this.#futileSecond) return false;
    this.#sink.flushNow();
    return this.#board.withRollLock(LOCK_WAIT_MILLIS, (isLocked, failure) => {
      try {
        if (failure) throw failure;
        return isLocked ? this.#rollLocked(due, now) : this.#retryLater();
      } catch (error) {
        this.#outage.lose(error, 0);
        return this.#retryLater();
      } finally {
        this.#rolling = false;
      }
    });
  }

  #rollLocked(due: () => Rollover | undefined, now: number): boolean {
    // Another writer may have rolled the file, or logrotate emptied it, since we last looked.
    const file = this.#sink.check();
    const rollover = due();
    if (rollover === undefined) return false;
    this.#rolling = true;
    const retirement = this.#active.retire(file, rollover);
    if (retirement && !this.#retire(file, retirement, rollover, now)) return false;
    this.#begunAt = Date.now();
    rollover.done?.(now);
    this.#futileSecond = retirement ? NaN : Math.floor(now / 1000);
    if (retirement) this.#outage.end();
    else this.#restartTriggers();
    return retirement !== undefined;
  }

  /** Returns false if this writer was stopped for so long that another has taken over. */
  #retire(file: OpenFile, retirement: Retirement, rollover: Rollover, now: number): boolean {
    const board = this.#board;
    const ticket = board.issueTicket(retirement.time, retirement.index);
    if (!this.#rename(file, retirement, ticket)) return false;
    this.archiver.remember(ticket, retirement.names, now);
    this.archiver.keepEmpty ||= rollover.keepEmpty === true;
    if (board.locks.confirm('roll')) retirement.commit?.();
    // Stopped just before the rename, we have rolled whichever file had the name afterwards. It must be archived.
    else board.restoreTicket(ticket);
    try {
      if (!rollover.skipFooter || this.#sink.isResumed) this.#sink.end(file);
    } finally {
      this.#sink.reopen();
    }
    return true;
  }

  #rename(file: OpenFile, { rename }: Retirement, ticket: PendingArchive): boolean {
    const board = this.#board;
    let isDone = false;
    try {
      if (!board.locks.confirm('roll')) return false;
      if (rename) fs.renameSync(file.path, board.rolledPath(ticket));
      return (isDone = true);
    } catch (error) {
      if (board.locks.confirm('roll')) throw error;
      return false;
    } finally {
      if (!isDone) board.removeTicket(ticket);
    }
  }

  #retryLater(): false {
    this.#retryAt = process.uptime() + RETRY_SECONDS;
    return false;
  }

  /** For what has to happen even where the lock cannot be had, as in a folder that is read-only. */
  #withLockIfFree<T>(work: () => T): T {
    return isSpecial(this.#sink.path) ? work() : this.#board.withRollLock(LOCK_WAIT_MILLIS, work);
  }

  #exists(): boolean {
    try {
      return this.#sink.file !== undefined || (!this.#sink.truncates && fs.existsSync(this.#active.locate()));
    } catch {
      return false;
    }
  }

  #tryOpen(): boolean {
    try {
      this.#sink.check();
      return true;
    } catch {
      return false;
    }
  }

  #archive(): void {
    this.#hasMoved = false;
    this.archiver.kick();
  }

  #tick(): void {
    this.#board.renew(Date.now());
    try {
      this.#sink.leaveIfMoved();
    } catch (error) {
      this.#sink.lose(error, 0);
    }
    if (this.#hasMoved || this.archiver.pending) this.#archive();
  }

  #restartTriggers(): void {
    for (const trigger of this.#triggers) trigger.restart?.();
  }

  #stopTriggers(): void {
    for (const trigger of this.#triggers.splice(0)) trigger.stop?.();
  }
}
