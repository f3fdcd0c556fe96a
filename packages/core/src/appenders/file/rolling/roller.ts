import type { LogEvent } from '../../../events/log-event';
import { fs } from '../../../platform/file-system';
import type { FileFollower } from '../../../sinks/file-follower';
import type { FileSink } from '../../../sinks/file-sink';
import { isSpecial, type OpenFile } from '../../../sinks/open-file';
import type { FooterCoordinator, Writers } from '../../../sinks/writers';
import { clearInterval, setInterval } from '../../../platform/real-timers';
import { Archiver } from '../archiving/archiver';
import type { Rollover, Trigger, WatchedFile } from '../policies/triggering-policy';
import { OtherLogs } from '../strategies/other-logs';
import { LockingFooterCoordinator } from '../locking/locking-footer-coordinator';
import { LOCK_WAIT_MILLIS, type LockDirectory } from '../locking/lock-directory';
import { mustKeepContent } from '../locking/truncation-guard';
import { directFile, namedFile, type ActiveFile } from './active-file';
import { begunAt } from './begun-at';
import type { Calendar } from '../../../time/periods';
import { reportStall } from '../locking/report-stall';
import type { RollingPlan } from './rolling-plan';
import { RolloverRunner } from './rollover-runner';

/** How often an idle writer checks whether another writer has rolled its file over. */
const IDLE_CHECK_MILLIS = 1000;
const MAX_OPEN_TRIES = 10;
/** Without a `fileName`, opening a file without the lock can recreate a name that was just rolled, so we wait longer. */
const DIRECT_LOCK_WAIT_MILLIS = 1000;

/**
 * Decides when one file rolls over, in cooperation with the other threads and processes that write to it. There is one
 * Roller per sink, and it outlives a reload. The RolloverRunner renames the file and opens the next one, and the
 * Archiver does the rest once every writer has closed the rolled file.
 *
 * This writer must have a hold on a file before it writes to it, and must check afterwards that the file is still at
 * its path. docs/internals/rolling.md has the design and the invariants of the fields.
 */
export class Roller implements Writers, WatchedFile {
  periodTime: number | undefined;
  readonly archiver: Archiver;
  readonly coordinator: FooterCoordinator | undefined;
  readonly #others: OtherLogs;
  readonly #sink: FileSink;
  readonly #follower: FileFollower;
  readonly #lockDirectory: LockDirectory;
  readonly #runner: RolloverRunner;
  readonly #timer: NodeJS.Timeout;
  /**
   * The plans of all appenders that use this file, including the outgoing ones during a reload. As in Log4j, the latest
   * applies.
   */
  readonly #plans: RollingPlan[] = [];
  #plan: RollingPlan;
  #active: ActiveFile;
  #triggers: Trigger[] = [];
  /** When the open file was started, or undefined if no file is open. */
  #begunAt: number | undefined;
  /** True until the first plan has been applied. A reload therefore does not count as a startup. */
  #fresh = true;
  /** True if the sink has closed or switched its file since the Archiver last ran. */
  #hasMoved = false;
  /** True from a rollover at startup until the first event. The triggers have not been restarted since. */
  #rolledOnStartup = false;

  constructor(sink: FileSink, lockDirectory: LockDirectory, plan: RollingPlan) {
    this.#sink = sink;
    this.#follower = sink.follower;
    this.#lockDirectory = lockDirectory;
    this.#plan = plan;
    this.#others = new OtherLogs(lockDirectory, () => this.#plan, sink.path);
    this.coordinator = isSpecial(sink.path) ? undefined : new LockingFooterCoordinator(lockDirectory);
    lockDirectory.locks.onStall = (...stall) => reportStall(this.#plan, ...stall);
    this.#active = this.#activeFileOf(plan);
    this.archiver = new Archiver(lockDirectory, () => this.#plan, this.#others);
    this.#runner = new RolloverRunner(sink, lockDirectory, this.archiver, plan, {
      activeFile: () => this.#active,
      onRolled: (rollover, now, isSameFile) => this.#onRolled(rollover, now, isSameFile),
    });
    this.#timer = setInterval(() => this.#tick(), IDLE_CHECK_MILLIS).unref();
    sink.follower.rotation = this;
  }

  /**
   * Adds a plan and applies it. Unless `eager` is set, a file that does not exist yet is created at the first event.
   */
  addPlan(plan: RollingPlan, eager: boolean): void {
    this.#plans.push(plan);
    this.#applyPlan(plan, eager);
    this.#fresh = false;
  }

  /** Removes a plan. If it was the last one, the result resolves once the pending archives are made. */
  removePlan(plan: RollingPlan): Promise<void> | undefined {
    this.#plans.splice(this.#plans.indexOf(plan), 1);
    const latest = this.#plans.at(-1);
    if (latest) return void (latest !== this.#plan && this.#applyPlan(latest, false));
    this.#stopTriggers();
    clearInterval(this.#timer);
    this.#runner.close();
    this.#follower.rotation = undefined;
    this.#lockDirectory.hold(undefined);
    return this.archiver.close();
  }

  /** Rolls the file over if that is due before this event. */
  beforeEvent(event: LogEvent): void {
    // If the file cannot be opened, the write fails in the same way and reports it.
    if (this.#follower.file === undefined && !this.#tryOpen()) return;
    if (this.#rolledOnStartup) this.#beforeFirstEvent(event);
    else this.#rollIfDue(event);
    if (this.#hasMoved) this.#archive();
  }

  get calendar(): Calendar | undefined {
    return this.#plan.pattern.calendar;
  }

  get begunAt(): number {
    return this.#begunAt ?? Date.now();
  }

  isFresh(): boolean {
    // Log4j's RollingRandomAccessFile treats its file as new if it created it, and always if it has no `fileName`.
    const { datedBy, strategy } = this.#plan;
    const isNew = datedBy === 'change' && (strategy.direct || this.#follower.file?.created === true);
    return this.#fresh && !isNew && !this.isShared();
  }

  exceeds(bytes: number): boolean {
    return this.#sink.exceeds(bytes);
  }

  checkEvery(bytes: number): void {
    this.#follower.checks.everyBytes = Math.min(this.#follower.checks.everyBytes, bytes);
  }

  rollIf(due: () => Rollover | undefined): void {
    if (this.#follower.file === undefined && !(this.#exists() && this.#tryOpen())) {
      // There is nothing to roll over, but with minSize="0" and no `fileName`, Log4j still creates the first file.
      if (this.#plan.strategy.direct && due()?.keepEmpty) this.#tryOpen();
      return;
    }
    if (due() !== undefined && this.#runner.roll(due, Date.now())) this.#restartTriggers();
    if (!this.#lockDirectory.inRollLock) this.#archive();
  }

  isShared(): boolean {
    return this.#lockDirectory.hasPeers();
  }

  mustKeep(file: OpenFile): boolean {
    if (!file.regular || file.size === 0) return this.isShared();
    return mustKeepContent(file, this.#sink.users[0]!, this.#lockDirectory.writer, this.#lockDirectory.peers()[0]);
  }

  checking(now: number): void {
    this.#lockDirectory.renew(now);
  }

  open(open: (path: string) => OpenFile): OpenFile {
    const find = (): OpenFile => {
      for (let tries = 1; ; tries++) {
        const file = open(this.#active.locate());
        if (file.regular) this.#lockDirectory.holdNext(file.inode);
        // If the file was rolled over before our hold existed, it may be compressed at any moment and must not be used.
        if (file.isCurrent() || tries === MAX_OPEN_TRIES) return file;
        file.close();
      }
    };
    return this.#plan.strategy.direct ? this.#withLockIfFree(find) : find();
  }

  moved(file: OpenFile | undefined, notBefore: number): void {
    this.#hasMoved = true;
    this.#runner.retryAt = 0;
    this.#lockDirectory.hold(file?.regular ? file.inode : undefined);
    const now = Date.now();
    const replacesOne = this.#begunAt !== undefined;
    // A file that replaces ours was started after ours was last seen at its path, whatever its timestamps say.
    const earliest = replacesOne ? Math.min(notBefore, now) : 0;
    this.#begunAt = file && Math.max(begunAt(file, replacesOne ? 'creation' : this.#plan.datedBy, now), earliest);
    if (file && !this.#runner.isRolling) this.#restartTriggers();
  }

  #applyPlan(plan: RollingPlan, eager: boolean): void {
    this.#stopTriggers();
    // If a File appender opened the file, it has no hold in this lock directory yet and must be reopened.
    const mustReopen =
      this.#follower.file !== undefined && (this.#fresh || plan.strategy.direct !== this.#plan.strategy.direct);
    // Without a `fileName`, only the existing ActiveFile knows which file is open, so it is kept.
    if (!plan.strategy.direct || !this.#plan.strategy.direct) this.#active = this.#activeFileOf(plan);
    this.#plan = plan;
    this.periodTime = undefined;
    const begin = (opens: boolean): void => {
      try {
        if (mustReopen) this.#follower.reopen();
        else if (opens) this.#follower.check();
      } catch (error) {
        this.#sink.lose(error, 0);
      }
      const opened = this.#follower.file;
      this.#triggers = plan.policy.watch(this);
      this.#rolledOnStartup = opened !== undefined && opened !== this.#follower.file;
      if (!this.#rolledOnStartup) this.#restartTriggers();
    };
    // If writers start together, the lock makes one of them the first. Only that one may truncate or roll on startup.
    if (eager || this.#exists()) this.#withLockIfFree(() => begin(true));
    else begin(false);
    this.#archive();
  }

  #activeFileOf(plan: RollingPlan): ActiveFile {
    return plan.strategy.direct
      ? directFile(plan.strategy, plan.pattern, this.#others, this.#lockDirectory)
      : namedFile(this.#sink.path, plan);
  }

  #rollIfDue(event: LogEvent): void {
    const now = event.timeMillis;
    if (this.#due(now, event) !== undefined) this.#runner.roll(() => this.#due(now, event), now);
  }

  /**
   * In Log4j, a rollover at startup does not end the old file's period. If that period is over, the first event rolls
   * the empty file over too, and starts the next period. That must not file other writers' events under the old date.
   */
  #beforeFirstEvent(event: LogEvent): void {
    this.#rolledOnStartup = false;
    if (this.isShared() || !this.#tryOpen() || this.exceeds(0)) this.#restartTriggers();
    this.#rollIfDue(event);
    this.#restartTriggers();
  }

  #due(now: number, event: LogEvent): Rollover | undefined {
    const triggers = this.#triggers;
    for (let index = 0; index < triggers.length; index++) {
      const rollover = triggers[index]!.due?.(now, event);
      if (rollover !== undefined) return rollover;
    }
    return undefined;
  }

  #onRolled(rollover: Rollover, now: number, isSameFile: boolean): void {
    this.#begunAt = Date.now();
    rollover.done?.(now);
    if (this.#active.hasFixedName) return void (isSameFile && this.#restartTriggers());
    // After a rollover, Log4j counts the size from zero, even if it appends to an existing file. After one at startup,
    // it counts the whole file, header included. What another writer has put in a new file must count too.
    if (this.#fresh) this.#follower.countSizeFrom(0);
    else if (isSameFile || this.#lockDirectory.peers().length === 0)
      this.#follower.countSizeFrom(this.#follower.file!.size);
  }

  /** Runs `work` with the roll lock if possible, and otherwise without it, for example in a read-only folder. */
  #withLockIfFree<T>(work: () => T): T {
    const wait = this.#plan.strategy.direct ? DIRECT_LOCK_WAIT_MILLIS : LOCK_WAIT_MILLIS;
    return isSpecial(this.#sink.path) ? work() : this.#lockDirectory.withRollLock(wait, work);
  }

  #exists(): boolean {
    try {
      return this.#follower.file !== undefined || (!this.#follower.truncates && fs.existsSync(this.#active.locate()));
    } catch {
      return false;
    }
  }

  #tryOpen(): boolean {
    try {
      this.#follower.check();
      return true;
    } catch {
      return false;
    }
  }

  #archive(): void {
    this.#hasMoved = false;
    this.archiver.run();
  }

  #tick(): void {
    this.#lockDirectory.renew(Date.now());
    this.#follower.closeIfMoved();
    if (this.#hasMoved || this.archiver.hasPending) this.#archive();
  }

  #restartTriggers(): void {
    for (const trigger of this.#triggers) trigger.restart?.();
  }

  #stopTriggers(): void {
    for (const trigger of this.#triggers.splice(0)) trigger.stop?.();
  }
}
