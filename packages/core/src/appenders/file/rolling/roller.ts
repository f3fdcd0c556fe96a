import { fs } from '../../../environment/file-system';
import type { FileSink, Rotation } from '../../../sinks/file-sink';
import { isSpecial, type OpenFile } from '../../../sinks/open-file';
import { Outage } from '../../../status/outage';
import { clearInterval, setInterval } from '../../../time/real-timers';
import { Archiver } from '../archiving/archiver';
import type { Rollover, Trigger, WatchedFile } from '../policies/triggering-policy';
import type { NoticeBoard } from '../writers/notice-board';
import { directFile, namedFile, type ActiveFile } from './active-file';
import { begunAt } from './begun-at';
import type { Calendar } from './periods';
import type { RollingPlan } from './rolling-plan';

/** The roll lock is held for a few system calls. If its owner takes longer than this, we go on in the old file. */
const LOCK_WAIT_MILLIS = 100;
const RETRY_SECONDS = 1;
/** How soon a writer that is idle lets go of a file that another has rolled. */
const IDLE_CHECK_MILLIS = 1000;
const MAX_OPEN_TRIES = 10;

/**
 * Rolls one file, together with whoever else writes it. A rollover only renames the file and opens the next;
 * the Archiver does the rest once every writer has moved on.
 */
export class Roller implements Rotation, WatchedFile {
  periodTime: number | undefined;
  readonly archiver: Archiver;
  readonly #sink: FileSink;
  readonly #board: NoticeBoard;
  readonly #outage: Outage;
  readonly #timer: NodeJS.Timeout;
  /** Of all appenders on this file, also the outgoing ones during a reload. As in Log4j, the latest counts. */
  readonly #plans: RollingPlan[] = [];
  #plan: RollingPlan;
  #active: ActiveFile;
  #triggers: Trigger[] = [];
  #begunAt: number | undefined;
  #fresh = true;
  #locked = false;
  #rolling = false;
  #hasMoved = false;
  #retryAt = 0;
  /** The second in which a rollover led to the same file. In the next, the pattern may give another name. */
  #futileSecond = NaN;

  constructor(sink: FileSink, board: NoticeBoard, plan: RollingPlan) {
    this.#sink = sink;
    this.#board = board;
    this.#plan = plan;
    this.#active = this.#activeFileOf(plan);
    this.#outage = new Outage(`The rollover of appender "${plan.name}"`, plan.position);
    this.archiver = new Archiver(board, () => this.#plan);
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
    if (!this.#locked) this.#archive();
  }

  isShared(): boolean {
    return this.#board.hasPeers();
  }

  checking(now: number): void {
    this.#board.renew(now);
  }

  open(open: (path: string) => OpenFile): OpenFile {
    const find = (): OpenFile => {
      for (let tries = 1; ; tries++) {
        const file = open(this.#active.locate());
        if (file.regular) this.#board.hold(file.inode);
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
    if (!file) this.#board.hold(undefined);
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
    return plan.strategy.direct ? directFile(plan.strategy, plan.pattern) : namedFile(this.#sink.path, plan);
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
    const takesLock = !this.#locked;
    try {
      if (takesLock && !(this.#locked = this.#board.lock('roll', LOCK_WAIT_MILLIS))) return this.#retryLater();
      // Another writer may have rolled the file, or logrotate emptied it, since we last looked.
      const file = this.#sink.check();
      const rollover = due();
      if (rollover === undefined) return false;
      this.#rolling = true;
      const rolled = this.#retire(file, rollover, now);
      this.#begunAt = Date.now();
      rollover.done?.(now);
      this.#futileSecond = rolled ? NaN : Math.floor(now / 1000);
      if (rolled) this.#outage.end();
      else this.#restartTriggers();
      return rolled;
    } catch (error) {
      this.#retryLater();
      this.#outage.lose(error, 0);
      return false;
    } finally {
      this.#rolling = false;
      if (takesLock) this.#unlock();
    }
  }

  #retire(file: OpenFile, rollover: Rollover, now: number): boolean {
    const retirement = this.#active.retire(file, rollover);
    if (!retirement) return false;
    const board = this.#board;
    const ticket = board.issueTicket(retirement.time, retirement.index);
    try {
      if (retirement.rename) fs.renameSync(file.path, board.rolledPath(ticket));
    } catch (error) {
      board.removeTicket(ticket);
      throw error;
    }
    this.archiver.remember(ticket, retirement.names, now);
    this.archiver.keepEmpty ||= rollover.keepEmpty === true;
    retirement.commit?.();
    try {
      if (!rollover.skipFooter) file.append(this.#sink.footer());
    } finally {
      this.#sink.reopen();
    }
    return true;
  }

  #retryLater(): false {
    this.#retryAt = process.uptime() + RETRY_SECONDS;
    return false;
  }

  /** For what has to happen even where the lock cannot be had, as in a folder that is read-only. */
  #withLockIfFree<T>(work: () => T): T {
    if (this.#locked || isSpecial(this.#sink.path)) return work();
    try {
      this.#locked = this.#board.lock('roll', LOCK_WAIT_MILLIS);
    } catch {
      // A rollover will report it.
    }
    try {
      return work();
    } finally {
      this.#unlock();
    }
  }

  #unlock(): void {
    this.#locked = false;
    this.#board.unlock('roll');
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
