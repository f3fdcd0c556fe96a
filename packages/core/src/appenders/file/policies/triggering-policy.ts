import type { LogEvent } from '../../../events/log-event';
import { defineKind } from '../../../plugins/kinds';
import type { Calendar } from '../../../time/periods';

/** A rollover that a triggering policy asks for. */
export interface Rollover {
  /** The time that `%d` prints in the archive's name, in epoch milliseconds. Usually `file.periodTime ?? now`. */
  readonly time: number;
  /** @internal From now on, an empty file is archived too, instead of being deleted. */
  readonly keepEmpty?: boolean;
  /** @internal The layout's footer is not written to the file that is rolled. */
  readonly skipFooter?: boolean;
  /** Called after the rollover has happened. This is the place to reset a counter or start a new period. */
  done?(now: number): void;
}

/** The log file of a rolling appender, as a triggering policy sees it. */
export interface WatchedFile {
  /** @internal The unit and time zone of `%d` in `filePattern`, if it has one. */
  readonly calendar: Calendar | undefined;
  /** When the current file was started, in epoch milliseconds. It is the present time if there is no file yet. */
  readonly begunAt: number;
  /**
   * The time to put in the name of an archive of the current period. A policy that divides time into periods sets
   * it, so that the policies beside it name their archives consistently.
   */
  periodTime: number | undefined;
  /**
   * @internal Whether this thread has only just started to use the file, and no other writer is known. As in Log4j, a
   * file that had to be created counts for RollingFile, but not for RollingRandomAccessFile.
   */
  isFresh(): boolean;
  /** Whether the file, including buffered output, is larger than `bytes`. */
  exceeds(bytes: number): boolean;
  /** Makes `exceeds` notice what other processes have written, at least each time this one has written `bytes`. */
  checkEvery(bytes: number): void;
  /** Rolls the file without waiting for an event. `due` is called again once other writers are locked out. */
  rollIf(due: () => Rollover | undefined): void;
}

/** The state of a triggering policy for one file. */
export interface Trigger {
  /**
   * Called before each event is written; `now` is the event's time. Returns a rollover to roll the file first. It is
   * called again for the same event once other writers are locked out, so it must not change any state.
   */
  due?(now: number, event: LogEvent): Rollover | undefined;
  /**
   * Called when the file is opened, or has been replaced by another process or through `rollIf`. As in Log4j, it is
   * not called when a policy's `due` has rolled the file.
   */
  restart?(): void;
  /** Called when the policy no longer applies. Clear timers here. */
  stop?(): void;
}

/**
 * Decides when a RollingFile or RollingRandomAccessFile is rolled over.
 * @example
 * const beforeEachError: TriggeringPolicy = {
 *   watch: (file) => [
 *     { due: (now, event) => (event.thrown && file.exceeds(0) ? { time: file.periodTime ?? now } : undefined) },
 *   ],
 * };
 */
export interface TriggeringPolicy {
  /** Set it if the policy only makes sense with `%d` in `filePattern`. A pattern without one is then reported. */
  readonly needsDate?: boolean;
  /** Called when the appender starts. Returns the triggers for the file, usually one. */
  watch(file: WatchedFile): Trigger[];
}

export const triggeringPolicyKind = defineKind<TriggeringPolicy>('triggeringPolicy');
